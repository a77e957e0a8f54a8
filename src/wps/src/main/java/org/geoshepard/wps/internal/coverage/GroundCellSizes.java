package org.geoshepard.wps.internal.coverage;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;

/** Measures a raster's cells in metres: in the projection where that is true to scale, and otherwise on the ellipsoid. */
public final class GroundCellSizes {

    /** The relative variation of cell size along a row above which the user is warned. */
    private static final double ROW_TOLERANCE = 0.02;

    private final GridSpec spec;
    private final Locator toDegrees;
    private final double equatorialRadius;
    private final double squaredEccentricity;

    private GroundCellSizes(GridSpec spec, Locator toDegrees, Ellipsoid ellipsoid) {
        this.spec = spec;
        this.toDegrees = toDegrees;
        this.equatorialRadius = Crs.radiusOf(ellipsoid);
        this.squaredEccentricity = 1 - Math.pow(ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis(), 2);
    }

    static CellSizes of(InputRaster raster, Job job) {
        GridSpec spec = raster.grid().spec();
        CoordinateReferenceSystem crs = raster.crs();
        if (Crs.isEngineering(crs)) {
            job.note("%s has no CRS, so its coordinates are taken as metres.", raster.input());
        }
        if (Math.max(spec.north(), -spec.south()) > Crs.longitudePeriod(crs) / 4 + spec.cellHeight()) {
            throw new BadInputException(
                    "%s spans %s, which is beyond the poles. Fix its CRS.",
                    raster.input(), Crs.describeWithCrs(raster.extent()));
        }
        WorkingCrs workingCrs = WorkingCrs.forExtent(raster.extent());
        if (!(workingCrs.crs() instanceof GeographicCRS globe)) {
            return CellSizes.onMap(spec, Crs.unitOf(crs));
        }
        GroundCellSizes cells =
                new GroundCellSizes(spec, workingCrs.from(crs), globe.getDatum().getEllipsoid());
        double spread = cells.spreadAlongRows();
        if (spread > ROW_TOLERANCE) {
            job.note(
                    "%s is in %s, whose scale changes by %.0f %% along a row. Cells are measured at the middle of each"
                            + " row; reproject it for true distances.",
                    raster.input(), Crs.nameOf(crs), 100 * spread);
        }
        int middle = spec.width() / 2;
        return CellSizes.byRow(spec, row -> cells.width(row, middle), row -> cells.height(row, middle));
    }

    private double spreadAlongRows() {
        int middle = spec.width() / 2;
        double spread = 0;
        for (int row : new int[] {0, spec.height() / 2, spec.height() - 1}) {
            for (int column : new int[] {0, spec.width() - 1}) {
                double change = Math.max(
                        Math.abs(width(row, column) / width(row, middle) - 1),
                        Math.abs(height(row, column) / height(row, middle) - 1));
                spread = change > spread ? change : spread;
            }
        }
        return spread;
    }

    private double width(int row, int column) {
        return groundLength(row, column, spec.cellWidth(), 0);
    }

    private double height(int row, int column) {
        return groundLength(row, column, 0, spec.cellHeight());
    }

    /** The ground length of a step, from the scale at a cell's centre. */
    private double groundLength(int row, int column, double east, double north) {
        double fraction = 0.01;
        double[] x = {spec.centreX(column) - fraction * east / 2, spec.centreX(column) + fraction * east / 2};
        // Slightly inside the grid, so that a row centred on a pole keeps some width.
        double centre = spec.centreY(row)
                + fraction * spec.cellHeight() * (row == 0 ? -1e-3 : row == spec.height() - 1 ? 1e-3 : 0);
        double[] y = {centre - fraction * north / 2, centre + fraction * north / 2};
        toDegrees.locate(x, y);
        double latitude = Math.toRadians(y[0] + y[1]) / 2;
        double wSquared = 1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2);
        double primeVertical = equatorialRadius / Math.sqrt(wSquared);
        double meridian = primeVertical * (1 - squaredEccentricity) / wSquared;
        return Math.hypot(
                        primeVertical * Math.cos(latitude) * Math.toRadians(Math.IEEEremainder(x[1] - x[0], 360)),
                        meridian * Math.toRadians(y[1] - y[0]))
                / fraction;
    }
}
