package org.geoshepard.core.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;

/**
 * The NoData cells of a grid, and void filling from the cells around them. Only a buffer around each void is fitted, so
 * the time depends on the voids and hardly on the size of the grid.
 */
public final class Voids {
    /**
     * The width of the buffer. A judgement: it must give the slope and curvature at the void's edge, and the cost grows
     * with it. The errors in {@code docs/repair.md} are for this value.
     */
    private static final int BUFFER_CELLS = 6;

    /** The maximum number of void cells that tell a method how far it must predict. A judgement of cost. */
    private static final int MAX_TARGETS = 2000;

    /** Interpolates the residuals at the void's edge. It tends to their mean within a few cells. */
    private static final Method RESIDUAL_METHOD = Method.parse("idw");

    private final Grid grid;
    private final BitSet cells = new BitSet();

    private Voids(Grid grid) {
        this.grid = grid;
    }

    public static Voids in(Grid grid) {
        Voids voids = new Voids(grid);
        IntStream.range(0, grid.cells().length)
                .filter(cell -> grid.cells()[cell] == Grid.NO_DATA)
                .forEach(voids.cells::set);
        return voids;
    }

    /** The number of cells without a value. */
    public int count() {
        return cells.cardinality();
    }

    /** The grid with only the values near a void, which are those to fit a surface to. */
    public Grid surroundings(Job job) {
        return buffer(BUFFER_CELLS, job);
    }

    /** The method, tuned for an even subsample of the void cells that the locator transforms and keeps. */
    public Method aim(Method method, Samples samples, Locator locator) {
        GridSpec spec = grid.spec();
        int stride = count() / MAX_TARGETS + 1;
        PrimitiveIterator.OfInt all = cells.stream().iterator();
        double[] x = new double[(count() + stride - 1) / stride];
        double[] y = new double[x.length];
        for (int i = 0; all.hasNext(); i++) {
            int cell = all.nextInt();
            x[i / stride] = spec.centreX(cell % spec.width());
            y[i / stride] = spec.centreY(cell / spec.width());
        }
        locator.locate(x, y);
        return method.aimedAt(samples, x, y);
    }

    /**
     * A copy of the grid in which the voids have the values of a surface. A smoothing surface would leave a step at the
     * void's edge, so its residuals there are interpolated and added back.
     *
     * @param toSpace transforms cell centres into the surface's space
     * @param footprint keeps the positions that are to be filled
     */
    public Grid filledFrom(Surface surface, Space space, Locator toSpace, Locator footprint, Job job) {
        Grid edge = buffer(1, job.part(0, 0.05));
        Grid fitted = Grid.of(surface, grid.spec(), edge.footprint().andThen(toSpace), job.part(0.05, 0.2));
        float[] residuals = edge.cells();
        for (int cell = 0; cell < residuals.length; cell++) {
            residuals[cell] =
                    fitted.cells()[cell] == Grid.NO_DATA ? Grid.NO_DATA : residuals[cell] - fitted.cells()[cell];
        }
        Surface correction =
                RESIDUAL_METHOD.fit(edge.samples(space, toSpace, job.part(0.2, 0.25)), job.part(0.25, 0.3));

        Grid.Source corrected = (x, y) -> {
            double[] values = surface.valuesAt(x, y);
            double[] corrections = correction.valuesAt(x, y);
            Arrays.setAll(values, i -> values[i] + corrections[i]);
            return values;
        };
        Grid filled = Grid.sample(
                corrected, grid.spec(), grid.mask(cells::get).andThen(toSpace).andThen(footprint), job.part(0.3, 1));
        for (int cell = cells.nextClearBit(0); cell < residuals.length; cell = cells.nextClearBit(cell + 1)) {
            filled.cells()[cell] = grid.cells()[cell];
        }
        return filled;
    }

    /**
     * Keeps the cells near a void. Rows wrap around, as on a global grid; on others that only keeps a few more values.
     */
    private Grid buffer(int radius, Job job) {
        int width = grid.spec().width();
        int height = grid.spec().height();
        float[] kept = new float[grid.cells().length];
        job.forEach(height, row -> {
            boolean[] hasVoid = new boolean[width];
            for (int other = Math.max(0, row - radius); other <= Math.min(height - 1, row + radius); other++) {
                for (int column = 0; column < width; column++) {
                    hasVoid[column] |= grid.cells()[other * width + column] == Grid.NO_DATA;
                }
            }
            Arrays.fill(kept, row * width, (row + 1) * width, Grid.NO_DATA);
            for (int column = 0; column < width; column++) {
                for (int step = -radius; hasVoid[column] && step <= radius; step++) {
                    int cell = row * width + Math.floorMod(column + step, width);
                    kept[cell] = grid.cells()[cell];
                }
            }
        });
        return Grid.wrap(grid.spec(), kept);
    }
}
