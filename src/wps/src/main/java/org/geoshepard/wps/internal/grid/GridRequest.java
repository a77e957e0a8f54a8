package org.geoshepard.wps.internal.grid;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The grid inputs of a process, checked, and the defaults for those that were left out. */
public record GridRequest(
        @Nullable ReferencedEnvelope box, OptionalDouble cellSize, OptionalInt width, OptionalInt height) {

    /** By default a sample gets about this many cells, which resolves what it shows. */
    private static final int CELLS_PER_SAMPLE = 4;

    /** By default the longer side has at least this many cells, so that a few samples still make a picture. */
    private static final int LEAST_SIDE = 256;

    /** By default a box far larger than the survey has no more cells than this, or than the survey itself calls for. */
    private static final double DEFAULT_CELLS = 4e6;

    /** A side that overshoots a whole number of cells by less than this share of a cell does so by rounding. */
    private static final double SLACK = 1e-6;

    /** Cells from the north-west corner of a box. The counts are doubles, as a request can overflow any integer. */
    public record GridDefinition(
            ReferencedEnvelope box, double cellWidth, double cellHeight, double columns, double rows) {}

    public static GridRequest of(
            @Nullable ReferencedEnvelope box,
            @Nullable String cellSize,
            @Nullable String width,
            @Nullable String height) {
        GridRequest request = new GridRequest(
                box,
                Numbers.positive("cellSize", cellSize),
                Numbers.count("outputWidth", width),
                Numbers.count("outputHeight", height));
        if (request.cellSize.isPresent() && request.countsCells()) {
            throw new BadInputException("Give either cellSize, or outputWidth and outputHeight, not both.");
        }
        if (box != null && !(box.getArea() > 0 && Double.isFinite(box.getArea()))) {
            throw new BadInputException(
                    "outputBBOX %s has no area. Give its west, south, east and north edges.", Crs.describe(box));
        }
        return request;
    }

    public GridRequest orBox(ReferencedEnvelope fallback) {
        return box == null ? new GridRequest(fallback, cellSize, width, height) : this;
    }

    /** The grid, over {@code extent} if no box was given. */
    public OutputGrid layOut(SampleLayer survey, ReferencedEnvelope extent, Job job) {
        GridDefinition ruling = rule(survey.extent(), survey.samples().size(), extent);
        return OutputGrid.of(ruling.box, ruling.cellWidth, ruling.cellHeight, ruling.columns, ruling.rows, job);
    }

    /** The same whatever its size, for so many samples within {@code surveyed}. */
    public GridDefinition rule(ReferencedEnvelope surveyed, long samples, ReferencedEnvelope extent) {
        ReferencedEnvelope area =
                box == null ? withArea(extent) : Crs.eastFirst(box, surveyed.getCoordinateReferenceSystem());
        CoordinateReferenceSystem crs = area.getCoordinateReferenceSystem();
        if (countsCells()) {
            double columns = width.isPresent()
                    ? width.getAsInt()
                    : Math.rint(height.getAsInt() * area.getWidth() / area.getHeight());
            double rows =
                    height.isPresent() ? height.getAsInt() : Math.rint(columns * area.getHeight() / area.getWidth());
            columns = Math.max(1, columns);
            rows = Math.max(1, rows);
            return new GridDefinition(area, area.getWidth() / columns, area.getHeight() / rows, columns, rows);
        }
        double cell = cellSize.orElseGet(() -> defaultCell(area, Reprojection.of(surveyed, crs), samples));
        ReferencedEnvelope edges = box == null ? snapped(area, cell) : area;
        return new GridDefinition(
                edges, cell, cell, cellsAcross(edges.getWidth(), cell), cellsAcross(edges.getHeight(), cell));
    }

    private boolean countsCells() {
        return width.isPresent() || height.isPresent();
    }

    /** Gives some width to the extent of a lone sample, or of a line along an axis. */
    private static ReferencedEnvelope withArea(ReferencedEnvelope extent) {
        double longer = extent.maxExtent();
        double metre = extent.getCoordinateReferenceSystem() instanceof GeographicCRS ? 1e-5 : 1;
        double margin = longer > 0 ? longer / LEAST_SIDE : metre;
        ReferencedEnvelope area = new ReferencedEnvelope(extent);
        area.expandBy(extent.getWidth() > 0 ? 0 : margin, extent.getHeight() > 0 ? 0 : margin);
        return area;
    }

    private static double defaultCell(Envelope area, Envelope surveyed, long samples) {
        double cells = (double) CELLS_PER_SAMPLE * samples;
        double bySamples = Math.max(
                Math.sqrt(surveyed.getArea() / cells), Math.sqrt(area.getArea() / Math.max(cells, DEFAULT_CELLS)));
        double cell = Math.min(bySamples, area.maxExtent() / LEAST_SIDE);
        int exponent = (int) Math.floor(Math.log10(cell));
        double leading = cell / Math.pow(10, exponent);
        // 1, 2 or 5 times a power of ten, whichever is nearest in ratio.
        int round = leading < 1.41 ? 1 : leading < 3.16 ? 2 : leading < 7.07 ? 5 : 10;
        return BigDecimal.valueOf(round).scaleByPowerOfTen(exponent).doubleValue();
    }

    /** Moves the edges outwards to multiples of the cell size, so that grids of neighbouring surveys line up. */
    private static ReferencedEnvelope snapped(ReferencedEnvelope area, double cell) {
        return new ReferencedEnvelope(
                Math.floor(area.getMinX() / cell + SLACK) * cell,
                Math.ceil(area.getMaxX() / cell - SLACK) * cell,
                Math.floor(area.getMinY() / cell + SLACK) * cell,
                Math.ceil(area.getMaxY() / cell - SLACK) * cell,
                area.getCoordinateReferenceSystem());
    }

    private static double cellsAcross(double length, double cell) {
        return Math.max(1, Math.ceil(length / cell - SLACK));
    }
}
