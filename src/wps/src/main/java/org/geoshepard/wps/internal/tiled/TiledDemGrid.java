package org.geoshepard.wps.internal.tiled;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.ReconstructDem;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.Boundary;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * The grid that {@link ReconstructDem} would make of a survey, of any size, to be filled one window at a time. A window is
 * a rectangle of columns and rows. Threads may share a sheet.
 */
public final class TiledDemGrid {

    /** Cells are evaluated in strips this wide, so that consecutive ones lie close together. */
    private static final int STRIP = 96;

    /** The cells per side by which a window is followed onto the ground to count its samples. */
    private static final int PROBES = 9;

    /** The inputs that shape a sheet, which are checked at once. */
    public static final class Parameters {
        private final GridRequest grid;
        private final @Nullable SimpleFeatureCollection boundary;
        private final OptionalDouble reach;
        private final OptionalDouble zFactor;

        /** The function gives the text of an input by its name: one of {@link ReconstructDem}, or {@code zFactor}. */
        public Parameters(
                @Nullable ReferencedEnvelope outputBBOX,
                @Nullable SimpleFeatureCollection boundary,
                Function<String, @Nullable String> inputs) {
            this.grid = GridRequest.of(
                    outputBBOX, inputs.apply("cellSize"), inputs.apply("outputWidth"), inputs.apply("outputHeight"));
            this.boundary = boundary;
            this.reach = Numbers.positive("maxDistance", inputs.apply("maxDistance"));
            this.zFactor = Numbers.positive("zFactor", inputs.apply("zFactor"));
        }
    }

    private final Parameters order;
    private final GridRequest.GridDefinition ruling;
    private final Locator toBoundary;
    private final Locator toSpace;

    /** Over a site with so many distinct samples. */
    public TiledDemGrid(Parameters order, SurveyExtent site, long samples, Job job) {
        Optional<Boundary> outline = Optional.ofNullable(order.boundary)
                .map(polygons -> Boundary.read(polygons, site.extent.getCoordinateReferenceSystem(), job));
        this.order = order;
        this.ruling = order.grid.rule(
                site.extent, samples, outline.map(Boundary::extent).orElse(site.extent));
        if (!(Math.max(ruling.columns(), ruling.rows()) < Integer.MAX_VALUE / 2.0)) {
            throw new BadInputException(
                    "The grid would have %,.0f x %,.0f cells. Use a larger cellSize or a smaller outputBBOX.",
                    ruling.columns(), ruling.rows());
        }
        CoordinateReferenceSystem crs = ruling.box().getCoordinateReferenceSystem();
        this.toBoundary = outline.map(polygons -> polygons.keeping(crs)).orElse(Locator.IDENTITY);
        this.toSpace = site.ground.from(crs);
    }

    /** The window of all cells. */
    public Rectangle whole() {
        return new Rectangle((int) ruling.columns(), (int) ruling.rows());
    }

    public CoordinateReferenceSystem crs() {
        return ruling.box().getCoordinateReferenceSystem();
    }

    public GridSpec specOf(Rectangle window) {
        return new GridSpec(
                eastOf(window.x),
                northOf(window.y),
                ruling.cellWidth(),
                ruling.cellHeight(),
                window.width,
                window.height);
    }

    private double eastOf(double column) {
        return ruling.box().getMinX() + column * ruling.cellWidth();
    }

    private double northOf(double row) {
        return ruling.box().getMaxY() - row * ruling.cellHeight();
    }

    /** Whether about {@code limit} samples or more lie under a window. */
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
        int[] visits = inStrips(window);
        double[] x = new double[visits.length];
        double[] y = new double[visits.length];
        Arrays.setAll(x, i -> eastOf(window.x + visits[i] % window.width + 0.5));
        Arrays.setAll(y, i -> northOf(window.y + Math.floorDiv(visits[i], window.width) + 0.5));
        toBoundary.andThen(toSpace).andThen(footprintOf(samples, choice)).locate(x, y);
        double[] values = samples.valuesAt(choice, x, y);
        float[] cells = new float[visits.length];
        for (int i = 0; i < visits.length; i++) {
            cells[visits[i]] = Grid.cellOf(values[i]);
        }
        return Grid.wrap(specOf(window), cells);
    }

    private Locator footprintOf(PagedSamples samples, PagedSamples.Choice choice) {
        if (order.reach.isPresent()) {
            return samples.near(order.reach.getAsDouble());
        }
        return order.boundary == null ? samples.hull(choice) : Locator.IDENTITY;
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

    /** The metres in a unit of height. */
    public double heightUnit(Job job) {
        return TerrainInputs.heightUnit(crs(), order.zFactor, job);
    }

    /** The heights of a window, with cells measured at the middle of each row of the whole sheet. */
    public Dem demOf(Rectangle window, Grid heights, Job job) {
        Rectangle whole = whole();
        GridSpec middle = specOf(new Rectangle(whole.width / 2, 0, 1, whole.height));
        CellSizes sizes = new InputRaster("The grid", Grid.wrap(middle, new float[whole.height]), crs()).sizes(job);
        return new Dem(
                heights,
                CellSizes.byRow(
                        heights.spec(), row -> sizes.width(window.y + row), row -> sizes.height(window.y + row)),
                heightUnit(job));
    }

    public GridCoverage2D coverageOf(String name, Grid cells, String method) {
        return Coverages.of(name, cells, crs(), method);
    }
}
