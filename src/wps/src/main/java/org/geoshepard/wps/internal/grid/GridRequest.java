package org.geoshepard.wps.internal.grid;

import java.math.BigDecimal;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/** The {@link GridInputs} of a call, validated, and the rules for those that were omitted. */
public record GridRequest(
        Optional<ReferencedEnvelope> box,
        Optional<Double> cellSize,
        Optional<Integer> width,
        Optional<Integer> height) {
    /** The default cell size is half the sample spacing, which resolves all that the samples show. */
    private static final int CELLS_PER_SAMPLE = 4;

    /** By default the longer side has at least this many cells, so that a few samples still make a usable map. */
    private static final int MIN_DEFAULT_SIDE = 256;

    /** By default a box far larger than the survey has at most this many cells, or as many as the survey itself needs. */
    private static final double MAX_DEFAULT_CELLS = 4e6;

    /** The round-off, as a fraction of a cell, by which a side may exceed a whole number of cells. */
    private static final double CELL_TOLERANCE = 1e-6;

    public static GridRequest of(Arguments arguments) {
        GridRequest request = new GridRequest(
                arguments.get(GridInputs.BOX),
                arguments.get(GridInputs.CELL_SIZE),
                arguments.get(GridInputs.WIDTH),
                arguments.get(GridInputs.HEIGHT));
        if (request.cellSize.isPresent() && request.hasDimensions()) {
            throw new BadInputException("Give either cellSize, or outputWidth and outputHeight, not both.");
        }
        request.box.ifPresent(GridRequest::requireArea);
        return request;
    }

    private static void requireArea(ReferencedEnvelope box) {
        if (!(box.getArea() > 0 && Double.isFinite(box.getArea()))) {
            throw new BadInputException(
                    "outputBBOX %s has no area. Give its west, south, east and north edges.", Crs.describe(box));
        }
    }

    public GridRequest orBox(ReferencedEnvelope fallback) {
        return new GridRequest(Optional.of(box.orElse(fallback)), cellSize, width, height);
    }

    public boolean hasResolution() {
        return cellSize.isPresent() || hasDimensions();
    }

    private boolean hasDimensions() {
        return width.isPresent() || height.isPresent();
    }

    /** The grid for a layer of samples, over their extent if no box was given. */
    public OutputGrid gridFor(SampleLayer data, Job job) {
        return OutputGrid.of(define(data.extent(), data.samples().size(), data.extent()), job);
    }

    /** The grid for {@code samples} samples within {@code surveyed}, over {@code defaultExtent} if no box was given. */
    public GridDefinition define(ReferencedEnvelope surveyed, long samples, ReferencedEnvelope defaultExtent) {
        ReferencedEnvelope area = box.map(given -> Crs.eastFirst(given, surveyed.getCoordinateReferenceSystem()))
                .orElseGet(() -> withArea(defaultExtent));
        if (hasDimensions()) {
            double columns = width.isPresent()
                    ? width.get()
                    : Math.rint(height.orElseThrow() * area.getWidth() / area.getHeight());
            double rows = height.isPresent() ? height.get() : Math.rint(columns * area.getHeight() / area.getWidth());
            columns = Math.max(1, columns);
            rows = Math.max(1, rows);
            return new GridDefinition(area, area.getWidth() / columns, area.getHeight() / rows, columns, rows);
        }
        CoordinateReferenceSystem crs = area.getCoordinateReferenceSystem();
        double cell = cellSize.orElseGet(() -> defaultCell(area, Reprojection.envelopeOf(surveyed, crs), samples));
        ReferencedEnvelope edges = box.isEmpty() ? snapped(area, cell) : area;
        return new GridDefinition(
                edges, cell, cell, cellsAcross(edges.getWidth(), cell), cellsAcross(edges.getHeight(), cell));
    }

    /** Buffers the degenerate extent of a single sample, or of a line along an axis. */
    private static ReferencedEnvelope withArea(ReferencedEnvelope extent) {
        double longer = extent.maxExtent();
        double metre = extent.getCoordinateReferenceSystem() instanceof GeographicCRS ? 1e-5 : 1;
        double margin = longer > 0 ? longer / MIN_DEFAULT_SIDE : metre;
        ReferencedEnvelope area = new ReferencedEnvelope(extent);
        area.expandBy(extent.getWidth() > 0 ? 0 : margin, extent.getHeight() > 0 ? 0 : margin);
        return area;
    }

    private static double defaultCell(Envelope area, Envelope surveyed, long samples) {
        double cells = (double) CELLS_PER_SAMPLE * samples;
        double bySamples = Math.max(
                Math.sqrt(surveyed.getArea() / cells), Math.sqrt(area.getArea() / Math.max(cells, MAX_DEFAULT_CELLS)));
        double cell = Math.min(bySamples, area.maxExtent() / MIN_DEFAULT_SIDE);
        int exponent = (int) Math.floor(Math.log10(cell));
        double leading = cell / Math.pow(10, exponent);
        // 1, 2 or 5 times a power of ten, whichever is nearest in ratio.
        int mantissa = leading < 1.41 ? 1 : leading < 3.16 ? 2 : leading < 7.07 ? 5 : 10;
        return BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent).doubleValue();
    }

    /** Moves the edges outwards to multiples of the cell size, so that grids of neighbouring surveys are aligned. */
    private static ReferencedEnvelope snapped(ReferencedEnvelope area, double cell) {
        return new ReferencedEnvelope(
                Math.floor(area.getMinX() / cell + CELL_TOLERANCE) * cell,
                Math.ceil(area.getMaxX() / cell - CELL_TOLERANCE) * cell,
                Math.floor(area.getMinY() / cell + CELL_TOLERANCE) * cell,
                Math.ceil(area.getMaxY() / cell - CELL_TOLERANCE) * cell,
                area.getCoordinateReferenceSystem());
    }

    private static double cellsAcross(double length, double cell) {
        return Math.max(1, Math.ceil(length / cell - CELL_TOLERANCE));
    }
}
