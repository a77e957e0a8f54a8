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

/** Measures a raster's cells in metres: on the map where that is true to scale, and otherwise on the ellipsoid. */
public final class GroundCellSizes {

    /** How much cells may differ along a row before the user is told that they count as equal. */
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
        if (Crs.isLocal(crs)) {
            job.note("%s has no CRS, so its coordinates count as metres.", raster.input());
        }
        if (Math.max(spec.north(), -spec.south()) > Crs.fullTurn(crs) / 4 + spec.cellHeight()) {
            throw new BadInputException(
                    "%s spans %s in %s, which is past the poles. Mend its CRS.",
                    raster.input(), Crs.describe(raster.extent()), Crs.nameOf(crs));
        }
        WorkingCrs ground = WorkingCrs.under(raster.extent(), null);
        if (!(ground.crs() instanceof GeographicCRS globe)) {
            return CellSizes.onMap(spec, Crs.unitOf(crs));
        }
        GroundCellSizes cells =
                new GroundCellSizes(spec, ground.from(crs), globe.getDatum().getEllipsoid());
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

    /** The metres in a unit of height, which is taken to be that of the map, or the metre where the map has degrees. */
    public static double heightUnit(CoordinateReferenceSystem crs) {
        return crs instanceof GeographicCRS ? 1 : Crs.unitOf(crs);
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
        return across(row, column, spec.cellWidth(), 0);
    }

    private double height(int row, int column) {
        return across(row, column, 0, spec.cellHeight());
    }

    /** The ground length of a step, from the scale at a cell's centre. */
    private double across(int row, int column, double east, double north) {
        double share = 0.01;
        double[] x = {spec.centreX(column) - share * east / 2, spec.centreX(column) + share * east / 2};
        // A hair inside the grid, so that a row centred on a pole keeps some width.
        double centre = spec.centreY(row)
                + share * spec.cellHeight() * (row == 0 ? -1e-3 : row == spec.height() - 1 ? 1e-3 : 0);
        double[] y = {centre - share * north / 2, centre + share * north / 2};
        toDegrees.locate(x, y);
        double latitude = Math.toRadians(y[0] + y[1]) / 2;
        double squash = 1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2);
        double primeVertical = equatorialRadius / Math.sqrt(squash);
        double meridian = primeVertical * (1 - squaredEccentricity) / squash;
        return Math.hypot(
                        primeVertical * Math.cos(latitude) * Math.toRadians(Math.IEEEremainder(x[1] - x[0], 360)),
                        meridian * Math.toRadians(y[1] - y[0]))
                / share;
    }
}
