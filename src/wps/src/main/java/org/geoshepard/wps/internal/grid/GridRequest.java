package org.geoshepard.wps.internal.grid;

import java.math.BigDecimal;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DatumShift;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/** The {@link GridInputs} of a call, validated, and the rules for those that were omitted. */
public record GridRequest(
        Optional<ReferencedEnvelope> box,
        Optional<CellSize> cellSize,
        Optional<Integer> width,
        Optional<Integer> height,
        Optional<CoordinateReferenceSystem> outputCrs) {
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
                arguments.get(GridInputs.HEIGHT),
                arguments.get(GridInputs.OUTPUT_CRS));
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

    private boolean hasDimensions() {
        return width.isPresent() || height.isPresent();
    }

    /** The grid for a layer of samples, over their extent if no box was given. */
    public OutputGrid gridFor(SampleLayer data, Job job) {
        data.survey().checkPattern(false, job);
        return OutputGrid.of(define(data.survey(), data.samples().size(), data.extent(), job), job);
    }

    /** The same for a process that fills only the convex hull of the samples, which therefore need to span an area. */
    public OutputGrid gridForHullOf(SampleLayer data, Job job) {
        data.survey().checkPattern(box.isEmpty(), job);
        return OutputGrid.of(define(data.survey(), data.samples().size(), data.extent(), job), job);
    }

    /** The grid of a DEM, over its boundary or else its samples if no box was given. */
    public GridDefinition defineDem(SurveyExtent survey, long samples, DemMask mask, Job job) {
        survey.checkPattern(box.isEmpty() && mask.isHull(), job);
        return define(survey, samples, mask.extent(survey.envelope()), job);
    }

    /** The grid for samples on a sphere. If no box was given it is the globe, or their extent in a projected {@code outputCRS}. */
    public OutputGrid gridOnGlobeFor(SampleLayer data, Job job) {
        ReferencedEnvelope globe = data.workingCrs().globe();
        if (outputCrs.isPresent() && !(Crs.eastFirst(outputCrs.get()) instanceof GeographicCRS)) {
            return gridFor(data, job);
        }
        if (outputCrs.isPresent()) {
            globe = WorkingCrs.forExtent(new ReferencedEnvelope(0, 0, 0, 0, Crs.eastFirst(outputCrs.get())))
                    .globe();
        }
        return new GridRequest(Optional.of(box.orElse(globe)), cellSize, width, height, outputCrs).gridFor(data, job);
    }

    /** The grid for the cells of a raster of so many columns and rows. By default it has the same edges, and cells half the size. */
    public OutputGrid gridLike(SampleLayer raster, int columns, int rows, Job job) {
        CoordinateReferenceSystem crs = crsFor(raster.survey());
        boolean keepsExtent = box.isEmpty() && Reprojection.between(raster.crs(), crs) == Locator.IDENTITY;
        Optional<ReferencedEnvelope> edges = keepsExtent ? Optional.of(raster.extent()) : box;
        if (cellSize.isPresent() || hasDimensions()) {
            return new GridRequest(edges, cellSize, width, height, outputCrs).gridFor(raster, job);
        }
        if (keepsExtent) {
            return new GridRequest(edges, cellSize, Optional.of(2 * columns), Optional.of(2 * rows), outputCrs)
                    .gridFor(raster, job);
        }
        double side =
                Math.sqrt(Reprojection.envelopeOf(raster.extent(), crs).getArea() / ((double) columns * rows)) / 2;
        Optional<CellSize> half = side > 0 ? Optional.of(CellSize.inMapUnits(side)) : Optional.empty();
        return new GridRequest(box, half, width, height, outputCrs).gridFor(raster, job);
    }

    /** The grid for {@code samples} samples of a survey, over {@code defaultExtent} if no box was given. */
    public GridDefinition define(SurveyExtent survey, long samples, ReferencedEnvelope defaultExtent, Job job) {
        CoordinateReferenceSystem crs = crsFor(survey);
        ReferencedEnvelope area = box.map(given -> GridExtent.in(crs, "outputBBOX", Crs.eastFirst(given, crs), job))
                .orElseGet(() -> withArea(GridExtent.in(crs, "The input", defaultExtent, job)));
        if (box.isEmpty() && defaultExtent.equals(survey.envelope())) {
            survey.warnOfOutlying(job);
        }
        DatumShift.check("the result", survey.envelope(), crs, job);
        if (hasDimensions()) {
            double columns = width.isPresent()
                    ? width.get()
                    : Math.rint(height.orElseThrow() * area.getWidth() / area.getHeight());
            double rows = height.isPresent() ? height.get() : Math.rint(columns * area.getHeight() / area.getWidth());
            columns = Math.max(1, columns);
            rows = Math.max(1, rows);
            return new GridDefinition(area, area.getWidth() / columns, area.getHeight() / rows, columns, rows);
        }
        Envelope surveyed = Reprojection.envelopeOf(survey.envelope(), crs);
        CellSize.Sides cell = cellSize.orElseGet(() -> CellSize.inMapUnits(defaultCell(area, surveyed, samples)))
                .in(surveyed.isNull() ? area : new ReferencedEnvelope(surveyed, crs), job);
        cellSize.ifPresent(given -> CoarseCells.check(given, cell, area, box.isPresent(), survey, job));
        ReferencedEnvelope edges = box.isEmpty() ? snapped(area, cell) : area;
        return new GridDefinition(
                edges,
                cell.width(),
                cell.height(),
                cellsAcross(edges.getWidth(), cell.width()),
                cellsAcross(edges.getHeight(), cell.height()));
    }

    /** The horizontal CRS of the grid, east first. */
    private CoordinateReferenceSystem crsFor(SurveyExtent survey) {
        if (outputCrs.isEmpty()) {
            return box.map(given -> Crs.eastFirst(given, survey.crs()).getCoordinateReferenceSystem())
                    .orElse(survey.crs());
        }
        CoordinateReferenceSystem crs = outputCrs.get();
        CoordinateReferenceSystem horizontal = Crs.eastFirst(crs);
        if (Crs.isLocal(survey.crs())) {
            throw new BadInputException(
                    "outputCRS cannot apply, as the input has no CRS to reproject from. Give that as sourceCRS.");
        }
        CoordinateReferenceSystem own = survey.fullCrs();
        if (VerticalCrs.of(crs).isPresent()
                && !(VerticalCrs.of(own).filter(VerticalCrs::hasKnownDatum).isPresent()
                        && LengthUnit.areEqual(Crs.heightUnit(crs), Crs.heightUnit(own))
                        && VerticalCrs.isDepth(crs) == VerticalCrs.isDepth(own)
                        && !VerticalCrs.haveDifferentDatums(crs, own))) {
            throw new BadInputException(
                    "outputCRS %s has a vertical part that the input does not declare, and heights are not converted. Give only its horizontal part, and declare the heights with sourceCRS.",
                    Crs.nameOf(crs));
        }
        return horizontal;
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
    private static ReferencedEnvelope snapped(ReferencedEnvelope area, CellSize.Sides cell) {
        return new ReferencedEnvelope(
                Math.floor(area.getMinX() / cell.width() + CELL_TOLERANCE) * cell.width(),
                Math.ceil(area.getMaxX() / cell.width() - CELL_TOLERANCE) * cell.width(),
                Math.floor(area.getMinY() / cell.height() + CELL_TOLERANCE) * cell.height(),
                Math.ceil(area.getMaxY() / cell.height() - CELL_TOLERANCE) * cell.height(),
                area.getCoordinateReferenceSystem());
    }

    private static double cellsAcross(double length, double cell) {
        return Math.max(1, Math.ceil(length / cell - CELL_TOLERANCE));
    }
}
