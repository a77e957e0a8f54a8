package org.geoshepard.wps.internal.coverage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.math.Vector3D;

/**
 * Measures a raster's cells in metres: in the projection where that is true to scale and its axes are perpendicular on
 * the ground, and otherwise on the ellipsoid, at the middle of each row.
 */
public final class GroundCellSizes {

    /** The relative variation of a cell's sides, diagonals or area along a row above which the user is warned. */
    private static final double ROW_TOLERANCE = 0.02;

    /**
     * The cosine between the axes up to which they count as perpendicular. Slopes and lengths are then within 0.5 %.
     * It is above the 0.0067 that the flattening can add to a conformal projection of the sphere.
     */
    private static final double SHEAR_TOLERANCE = 0.01;

    /** The rows and columns at which distortion is probed. A world map has none on its axes, and no ground in its corners. */
    private static final int PROBES = 9;

    /** The step over which a projection is differentiated, in metres: far above the error of its inverse. */
    private static final double STEP = 10;

    /** A cell on the ground, with the cosine of the angle between its sides. All are NaN outside the valid area. */
    private record Cell(double width, double height, double cosine) {
        double diagonal(int sign) {
            return Math.sqrt(width * width + height * height + 2 * sign * width * height * cosine);
        }

        double area() {
            return width * height * Math.sqrt(1 - cosine * cosine);
        }

        double relativeDifferenceFrom(Cell other) {
            return DoubleStream.of(
                            width / other.width,
                            height / other.height,
                            diagonal(1) / other.diagonal(1),
                            diagonal(-1) / other.diagonal(-1),
                            area() / other.area())
                    .map(ratio -> Math.abs(ratio - 1))
                    .max()
                    .orElseThrow();
        }
    }

    private interface Measure {
        double at(int row, int column);
    }

    private final GridSpec topRow;

    private final GridSpec firstColumn;

    private final int middle;
    private final double unit;
    private final Locator toDegrees;
    private final double equatorialRadius;
    private final double squaredEccentricity;

    private GroundCellSizes(GridSpec topRow, GridSpec firstColumn, ReferencedEnvelope extent) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        WorkingCrs sphere = WorkingCrs.forExtent(extent, WorkingCrs.Kind.SPHERE);
        Ellipsoid ellipsoid = ((GeographicCRS) sphere.crs()).getDatum().getEllipsoid();
        this.topRow = topRow;
        this.firstColumn = firstColumn;
        this.middle = topRow.width() / 2;
        this.unit = Crs.unitOf(crs);
        this.toDegrees = sphere.from(crs);
        this.equatorialRadius = Crs.radiusOf(ellipsoid);
        this.squaredEccentricity = 1 - Math.pow(ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis(), 2);
    }

    /** A raster is given by any grid that starts with its top row, and by its number of rows, as a mosaic may have more cells than a grid can. */
    public static CellSizes of(String input, GridSpec topRow, int rows, CoordinateReferenceSystem crs, Job job) {
        GridSpec firstColumn =
                new GridSpec(topRow.west(), topRow.north(), topRow.cellWidth(), topRow.cellHeight(), 1, rows);
        ReferencedEnvelope extent =
                new ReferencedEnvelope(topRow.west(), topRow.east(), firstColumn.south(), firstColumn.north(), crs);
        if (Crs.isEngineering(crs)) {
            return CellSizes.onMap(firstColumn, Crs.unitOf(crs));
        }
        GroundCellSizes cells = new GroundCellSizes(topRow, firstColumn, extent);
        if (crs instanceof GeographicCRS) {
            return cells.rectangles();
        }
        boolean isSheared = cells.maxOf((row, column) -> Math.abs(cells.cell(row, column).cosine)) > SHEAR_TOLERANCE;
        if (!isSheared && !(WorkingCrs.forExtent(extent).crs() instanceof GeographicCRS)) {
            return CellSizes.onMap(firstColumn, Crs.unitOf(crs));
        }
        double spread = cells.maxOf(
                (row, column) -> cells.cell(row, column).relativeDifferenceFrom(cells.cell(row, cells.middle)));
        if (spread > ROW_TOLERANCE) {
            job.warn(
                    "%s is in %s, whose scale changes by %.0f %% along a row. Cells are measured at the middle of each"
                            + " row; reproject it for true slopes, lengths and areas.",
                    input, Crs.nameOf(crs), 100 * spread);
        }
        return isSheared ? cells.parallelograms() : cells.rectangles();
    }

    private CellSizes rectangles() {
        return CellSizes.byRow(
                firstColumn,
                row -> groundLength(row, firstColumn.cellWidth(), 0),
                row -> groundLength(row, 0, firstColumn.cellHeight()));
    }

    private CellSizes parallelograms() {
        Cell[] cells = new Cell[firstColumn.height()];
        Arrays.setAll(cells, row -> cell(row, middle));
        return CellSizes.sheared(
                firstColumn, row -> cells[row].width, row -> cells[row].height, row -> cells[row].cosine);
    }

    /** Over the probes at which the measure is defined. */
    private double maxOf(Measure measure) {
        return IntStream.range(0, PROBES * PROBES)
                .mapToDouble(
                        probe -> measure.at((int) ((firstColumn.height() - 1L) * (probe / PROBES) / (PROBES - 1)), (int)
                                ((topRow.width() - 1L) * (probe % PROBES) / (PROBES - 1))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** A cell of a projected CRS, from the Jacobian at its centre. Geocentric vectors serve at a pole too. */
    private Cell cell(int row, int column) {
        double step = STEP / unit;
        double east = topRow.centreX(column);
        double north = firstColumn.centreY(row);
        double[] x = {east - step / 2, east + step / 2, east, east};
        double[] y = {north, north, north - step / 2, north + step / 2};
        toDegrees.locate(x, y);
        Vector3D alongRow = geocentric(x[1], y[1]).subtract(geocentric(x[0], y[0]));
        Vector3D alongColumn = geocentric(x[3], y[3]).subtract(geocentric(x[2], y[2]));
        return new Cell(
                alongRow.length() * firstColumn.cellWidth() / step,
                alongColumn.length() * firstColumn.cellHeight() / step,
                alongRow.dot(alongColumn) / (alongRow.length() * alongColumn.length()));
    }

    private Vector3D geocentric(double longitude, double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double primeVertical = equatorialRadius / Math.sqrt(1 - squaredEccentricity * sine * sine);
        double parallel = primeVertical * Math.cos(Math.toRadians(latitude));
        return new Vector3D(
                parallel * Math.cos(Math.toRadians(longitude)),
                parallel * Math.sin(Math.toRadians(longitude)),
                primeVertical * (1 - squaredEccentricity) * sine);
    }

    /** The ground length of a step, from the scale at the centre of a row's middle cell. */
    private double groundLength(int row, double east, double north) {
        double fraction = 0.01;
        double[] x = {topRow.centreX(middle) - fraction * east / 2, topRow.centreX(middle) + fraction * east / 2};
        // Slightly inside the grid, so that a row centred on a pole keeps some width.
        double centre = firstColumn.centreY(row)
                + fraction * firstColumn.cellHeight() * (row == 0 ? -1e-3 : row == firstColumn.height() - 1 ? 1e-3 : 0);
        double[] y = {centre - fraction * north / 2, centre + fraction * north / 2};
        toDegrees.locate(x, y);
        double longitudes = Math.IEEEremainder(x[1] - x[0], 360);
        if (Math.abs(longitudes) > 10) {
            // The step crosses a pole, and the arc of the parallel would go round it.
            return geocentric(x[1], y[1]).subtract(geocentric(x[0], y[0])).length() / fraction;
        }
        double latitude = Math.toRadians(y[0] + y[1]) / 2;
        double wSquared = 1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2);
        double primeVertical = equatorialRadius / Math.sqrt(wSquared);
        double meridian = primeVertical * (1 - squaredEccentricity) / wSquared;
        return Math.hypot(
                        primeVertical * Math.cos(latitude) * Math.toRadians(longitudes),
                        meridian * Math.toRadians(y[1] - y[0]))
                / fraction;
    }
}
