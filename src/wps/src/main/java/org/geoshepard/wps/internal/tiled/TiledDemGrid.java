package org.geoshepard.wps.internal.tiled;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.GridDefinition;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.report.CellStatistics;
import org.geoshepard.wps.internal.report.GridSummary;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * The grid that {@code ReconstructDem} would make of a survey, of any size, to be filled one window at a time. A window is
 * a rectangle of columns and rows. It is thread-safe.
 */
public final class TiledDemGrid {
    /** The inputs that the arguments must declare. */
    public static final List<Input<?>> INPUTS = Stream.of(
                    GridInputs.GROUP, DemMask.GROUP, List.<Input<?>>of(TerrainInputs.Z_FACTOR))
            .flatMap(List::stream)
            .toList();

    /** Cells are evaluated in strips this wide, so that consecutive ones lie close together. */
    private static final int STRIP = 96;

    /** The points per side of the lattice by which a window is projected to count its samples. */
    private static final int PROBES = 9;

    private final Arguments arguments;
    private final DemMask mask;
    private final GridDefinition definition;
    private final SurveyExtent extent;
    private final CoordinateReferenceSystem demCrs;
    private final Locator byBoundary;
    private final Locator toSpace;
    private @Nullable CellSizes sizes;

    /** For a survey with the given number of distinct samples, whose values may or may not be heights. */
    public TiledDemGrid(Arguments arguments, SurveyExtent extent, long samples, boolean areHeights, Job job) {
        this.arguments = arguments;
        this.mask = new DemMask(arguments, extent.crs(), job);
        this.definition = GridRequest.of(arguments).defineDem(extent, samples, mask, job);
        if (!(Math.max(definition.columns(), definition.rows()) < Integer.MAX_VALUE / 2.0)) {
            throw new BadInputException(
                    "The grid would have %,.0f x %,.0f cells. Use a larger cellSize or a smaller outputBBOX.",
                    definition.columns(), definition.rows());
        }
        this.extent = extent;
        this.demCrs = areHeights ? extent.heightsOn(definition.crs(), job) : definition.crs();
        this.byBoundary = mask.byBoundary(definition.crs());
        this.toSpace = extent.workingCrs().from(definition.crs());
    }

    /** The window of all cells. */
    public Rectangle whole() {
        return new Rectangle((int) definition.columns(), (int) definition.rows());
    }

    public CoordinateReferenceSystem crs() {
        return definition.crs();
    }

    /** The same with the vertical part, for the results that are heights. */
    public CoordinateReferenceSystem demCrs() {
        return demCrs;
    }

    /** The outer edges of all cells. */
    public ReferencedEnvelope edges() {
        return new ReferencedEnvelope(
                eastOf(0), eastOf(definition.columns()), northOf(definition.rows()), northOf(0), crs());
    }

    /** For a result in {@link #crs} or {@link #demCrs}. */
    public GridSummary summaryOf(CoordinateReferenceSystem crs, CellStatistics statistics) {
        return new GridSummary(
                crs,
                edges(),
                definition.cellWidth(),
                definition.cellHeight(),
                whole().width,
                whole().height,
                1,
                statistics);
    }

    /** For a grid in which no cell has a value. It is refused if it lies far from the samples. */
    public void explainEmpty(Job job) {
        OutputGrid.explainEmpty(edges(), extent.envelope(), job);
    }

    public GridSpec specOf(Rectangle window) {
        return new GridSpec(
                eastOf(window.x),
                northOf(window.y),
                definition.cellWidth(),
                definition.cellHeight(),
                window.width,
                window.height);
    }

    private double eastOf(double column) {
        return definition.box().getMinX() + column * definition.cellWidth();
    }

    private double northOf(double row) {
        return definition.box().getMaxY() - row * definition.cellHeight();
    }

    /** Whether about {@code limit} samples or more lie in a window. */
    public boolean holdsMoreThan(int limit, Rectangle window, PagedSamples samples) {
        double[] x = new double[PROBES * PROBES];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> eastOf(window.x + 0.5 + (window.width - 1.0) * (i % PROBES) / (PROBES - 1)));
        Arrays.setAll(
                y, i -> northOf(window.y + 0.5 + (window.height - 1.0) * Math.floorDiv(i, PROBES) / (PROBES - 1)));
        toSpace.locate(x, y);
        return samples.holdsMoreThan(limit, x, y);
    }

    /** The cells of a window, row after row. */
    public Grid heightsIn(Rectangle window, PagedSamples samples, PagedSamples.Choice choice) {
        int[] order = inStrips(window);
        double[] x = new double[order.length];
        double[] y = new double[order.length];
        Arrays.setAll(x, i -> eastOf(window.x + order[i] % window.width + 0.5));
        Arrays.setAll(y, i -> northOf(window.y + Math.floorDiv(order[i], window.width) + 0.5));
        byBoundary
                .andThen(toSpace)
                .andThen(mask.bySamples(samples::near, () -> samples.hull(choice)))
                .locate(x, y);
        double[] values = samples.valuesAt(choice, x, y);
        float[] cells = new float[order.length];
        for (int i = 0; i < order.length; i++) {
            cells[order[i]] = Grid.cellOf(values[i]);
        }
        return Grid.wrap(specOf(window), cells);
    }

    private static int[] inStrips(Rectangle window) {
        int[] cells = new int[window.width * window.height];
        int next = 0;
        for (int left = 0; left < window.width; left += STRIP) {
            for (int row = 0; row < window.height; row++) {
                for (int column = left; column < Math.min(window.width, left + STRIP); column++) {
                    cells[next++] = row * window.width + column;
                }
            }
        }
        return cells;
    }

    /** Tells the user what the derivatives assume of heights and cells. */
    public void reportOnDerivatives(Set<Derivative> derivatives, Job job) {
        if (derivatives.stream().anyMatch(derivative -> derivative != Derivative.SLOPE)) {
            VerticalCrs.warnOfDepths(SampleInputs.DATA.name(), demCrs, job);
        }
        measureCells(job);
        heightUnit(job);
    }

    /** As {@code TerrainDerivative} finds it in the DEM. */
    private double heightUnit(Job job) {
        return TerrainInputs.heightUnit(demCrs, arguments, job);
    }

    private CellSizes measureCells(Job job) {
        return GroundCellSizes.of("The grid", specOf(new Rectangle(whole().width, 1)), whole().height, crs(), job);
    }

    private synchronized CellSizes sizes(Job job) {
        if (sizes == null) {
            sizes = measureCells(job);
        }
        return sizes;
    }

    /** The heights of a window, with cells measured at the middle of each row of the whole grid. */
    public Dem demOf(Rectangle window, Grid heights, Job job) {
        CellSizes all = sizes(job);
        return new Dem(
                heights,
                CellSizes.sheared(
                        heights.spec(),
                        row -> all.width(window.y + row),
                        row -> all.height(window.y + row),
                        row -> all.cosine(window.y + row)),
                heightUnit(job));
    }
}
