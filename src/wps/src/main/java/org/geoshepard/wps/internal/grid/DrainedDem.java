package org.geoshepard.wps.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.enforcement.DrainageEnforcement;
import org.geoshepard.core.enforcement.DrainageEnforcement.Placement;
import org.geoshepard.core.enforcement.DrainageEnforcement.Result;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.feature.GeometryTransforms;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A DEM whose drainage is enforced over the whole survey, and then cut to a window. */
public final class DrainedDem {
    /** The most cells that a survey is given for a window, which take about 700 MB. */
    private static final double MAX_CELLS = 16e6;

    /** The same for a map, each of whose scales needs a grid of its own while the user waits. */
    private static final double MAX_MAP_CELLS = 4e6;

    /** A survey may also have this many times the cells of the window. */
    private static final double MAX_CELLS_PER_WINDOW_CELL = 16;

    private final SampleLayer data;
    private final DemMask mask;
    private final OutputGrid window;
    private final SurveyGrid whole;
    private final Locator fromSpace;

    public DrainedDem(SampleLayer data, DemMask mask, OutputGrid window) {
        this.data = data;
        this.mask = mask;
        this.window = window;
        double limit = data.fingerprint().isPresent()
                ? MAX_MAP_CELLS
                : Math.max(MAX_CELLS, MAX_CELLS_PER_WINDOW_CELL * window.spec().cellCount());
        Envelope extent = DrainageExtent.of(data, mask, window);
        if (extent.isNull()) {
            throw new BadInputException(
                    "drainage cannot be enforced, as the samples are outside the valid area of %s. Check the CRS of the result.",
                    Crs.nameOf(window.crs()));
        }
        this.whole = SurveyGrid.over(extent, window, Math.min(limit, Setting.MAX_CELLS.get()));
        this.fromSpace = data.workingCrs().to(window.crs()).andThen(whole.wrapping());
    }

    /** The cells of the window. The locator takes them to the space of the surface, and masks them. */
    public Grid cells(Surface surface, Locator locator, Job job) {
        GridSpec spec = whole.spec();
        String key = new Fingerprint()
                .add(surface.method())
                .add(whole)
                .add(mask.fingerprint())
                .finish();
        Result result = data.cached(
                "drainage " + key,
                Result.class,
                () -> enforce(surface, locator, job.part(0, 0.95)),
                (long) Float.BYTES * spec.cellCount());
        new DrainageReport(result.findings(), spec).sendTo(job);
        Job cutting = job.part("Filling the grid", 0.95, 1);
        if (whole.coarsening() == 1) {
            return withinBounds(whole.cut(result.grid(), window.spec(), cutting), surface);
        }
        job.warn(
                "The survey has too many cells of this size, so drainage was enforced on cells %d times as wide, and small depressions may remain. To limit the area, give a boundary.",
                whole.coarsening());
        return Grid.sample(
                (x, y) -> corrected(x, y, surface, locator, result.grid()), window.spec(), Locator.IDENTITY, cutting);
    }

    /** A channel may have been cut below a bound. */
    private static Grid withinBounds(Grid grid, Surface surface) {
        float[] cells = grid.cells();
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] == Grid.NO_DATA ? Grid.NO_DATA : (float) surface.clamp(cells[cell]);
        }
        return grid;
    }

    /** The enforced heights or, on a coarser grid than the window, their changes. */
    private Result enforce(Surface surface, Locator locator, Job job) {
        GridSpec spec = whole.spec();
        job.claim(
                (long) DrainageEnforcement.BYTES_PER_CELL * spec.cellCount(),
                String.format(
                        Locale.ROOT,
                        "drainage on the %,d x %,d cells of the whole survey",
                        spec.width(),
                        spec.height()));
        Grid surveyed = Grid.of(surface, spec, locator, job.part("Filling the grid", 0, 0.5));
        flipDepths(surveyed);
        Dem dem = new Dem(
                surveyed,
                GroundCellSizes.of("The result", spec, spec.height(), whole.crs(), job.quiet()),
                Crs.heightUnit(data.survey().fullCrs()));
        List<Geometry> sinks = data.sinks().stream()
                .map(sink -> GeometryTransforms.located(sink, fromSpace, z -> z))
                .filter(GeometryTransforms::isFinite)
                .toList();
        Locator toSpace = data.workingCrs().from(whole.crs());
        Placement placement = new Placement(toSpace, fromSpace, mask.isHull() ? locator : toSpace.andThen(data.hull()));
        Result result = DrainageEnforcement.apply(
                dem, data.samples(), surface, placement, sinks, job.part("Enforcing drainage", 0.5, 1));
        float[] cells = result.grid().cells();
        if (whole.coarsening() > 1) {
            for (int cell = 0; cell < cells.length; cell++) {
                cells[cell] -= surveyed.cells()[cell];
            }
        }
        flipDepths(result.grid());
        return result;
    }

    /** Turns depths into heights, or back. */
    private void flipDepths(Grid grid) {
        if (VerticalCrs.isDepth(data.survey().fullCrs())) {
            float[] cells = grid.cells();
            for (int cell = 0; cell < cells.length; cell++) {
                cells[cell] = cells[cell] == Grid.NO_DATA ? Grid.NO_DATA : 0 - cells[cell];
            }
        }
    }

    /** The surface plus the changes of a coarser grid. Water stays as it is. */
    private double[] corrected(double[] x, double[] y, Surface surface, Locator locator, Grid changes) {
        double[] east = x.clone();
        double[] north = y.clone();
        locator.locate(east, north);
        double[] values = surface.valuesAt(east, north);
        whole.wrapping().locate(x, y);
        double[] added = changes.bilinearAt(x, y);
        int[] bodies = surface.waterBodiesAt(east, north);
        Arrays.setAll(values, i -> surface.clamp(values[i] + (bodies[i] < 0 ? added[i] : 0)));
        return values;
    }
}
