package org.geoshepard.wps.internal.coverage;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;

/** Checks that the coordinates of a raster suit its CRS, or its lack of one. */
final class CoordinateCheck {

    /** Cells below this are 110 m as degrees, and as metres finer than any terrain is mapped. */
    private static final double MIN_CELL_IN_METRES = 0.001;

    private CoordinateCheck() {}

    static void run(InputRaster raster, Job job) {
        GridSpec spec = raster.grid().spec();
        CoordinateReferenceSystem crs = raster.crs();
        if (Math.max(spec.north(), -spec.south()) > Crs.longitudePeriod(crs) / 4 + spec.cellHeight()) {
            throw new BadInputException(
                    "%s spans %s, which is beyond the poles. Give the right CRS as sourceCRS.",
                    raster.input(), Crs.describeWithCrs(raster.extent()));
        }
        if (!(crs instanceof GeographicCRS) && looksLikeDegrees(raster.grid())) {
            job.warn(
                    "%s %s, but its coordinates (%s) look like degrees. They are taken as lengths, so slopes and areas"
                            + " may be far off. If they are longitude and latitude, give sourceCRS EPSG:4326.",
                    raster.input(),
                    Crs.isLocal(crs) ? "has no CRS" : "is in " + Crs.nameOf(crs),
                    Crs.describe(raster.extent()));
        } else if (Crs.isLocal(crs)) {
            job.note("%s has no CRS, so its coordinates are taken as metres.", raster.input());
        }
    }

    /**
     * A site or a flume in local metres may lie within the range of degrees too. But it does not span the globe, and its
     * relief is less than its extent.
     */
    private static boolean looksLikeDegrees(Grid grid) {
        GridSpec spec = grid.spec();
        double cell = Math.max(spec.cellWidth(), spec.cellHeight());
        if (spec.west() < -180 - cell
                || spec.east() > 360 + cell
                || spec.south() < -90 - cell
                || spec.north() > 90 + cell) {
            return false;
        }
        double width = spec.east() - spec.west();
        return cell < MIN_CELL_IN_METRES
                || (spec.south() < 0 && Math.abs(width - 360) <= cell)
                || (cell < 1 && reliefOf(grid) > Math.max(width, spec.north() - spec.south()));
    }

    private static double reliefOf(Grid grid) {
        float[] cells = grid.cells();
        DoubleSummaryStatistics heights = IntStream.range(0, cells.length)
                .filter(cell -> cells[cell] != Grid.NO_DATA)
                .mapToDouble(cell -> cells[cell])
                .summaryStatistics();
        return heights.getMax() - heights.getMin();
    }
}
