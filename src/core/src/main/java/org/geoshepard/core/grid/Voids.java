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
 * The cells of a grid that have no value, and how to fill them from those round them. Only a band round each void is
 * fitted, so the time depends on the voids and hardly on the grid.
 */
public final class Voids {
    /** The width in cells of the band: enough to show slope and curvature at the rim. */
    private static final int BAND = 6;

    private static final int PROBES = 2000;

    /** Spreads what a surface misses at the rim over the void. It fades to the mean miss within a few cells. */
    private static final Method MENDING = Method.parse("idw");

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
        return within(BAND, job);
    }

    /** The method, aimed at an even selection of the void cells that the locator places and keeps. */
    public Method aim(Method method, Samples samples, Locator locator) {
        GridSpec spec = grid.spec();
        int stride = count() / PROBES + 1;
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
     * A copy of the grid in which the voids have the values of a surface. A surface that smooths would leave a step at
     * the rim, so its misses there are added back.
     *
     * @param toSpace turns the cells' centres into places in the surface's space
     * @param footprint keeps the places that are to be filled
     */
    public Grid filledFrom(Surface surface, Space space, Locator toSpace, Locator footprint, Job job) {
        Grid rim = within(1, job.part(0, 0.05));
        Grid fitted = Grid.of(surface, grid.spec(), rim.footprint().andThen(toSpace), job.part(0.05, 0.2));
        float[] misses = rim.cells();
        for (int cell = 0; cell < misses.length; cell++) {
            misses[cell] = fitted.cells()[cell] == Grid.NO_DATA ? Grid.NO_DATA : misses[cell] - fitted.cells()[cell];
        }
        Surface mending = MENDING.fit(rim.samples(space, toSpace, job.part(0.2, 0.25)), job.part(0.25, 0.3));

        Grid.Source mended = (x, y) -> {
            double[] values = surface.valuesAt(x, y);
            double[] corrections = mending.valuesAt(x, y);
            Arrays.setAll(values, i -> values[i] + corrections[i]);
            return values;
        };
        Grid filled = Grid.sample(
                mended, grid.spec(), grid.keeping(cells::get).andThen(toSpace).andThen(footprint), job.part(0.3, 1));
        for (int cell = cells.nextClearBit(0); cell < misses.length; cell = cells.nextClearBit(cell + 1)) {
            filled.cells()[cell] = grid.cells()[cell];
        }
        return filled;
    }

    /** Rows wrap round, as they do on the globe. Elsewhere that only keeps a few more true values. */
    private Grid within(int reach, Job job) {
        int width = grid.spec().width();
        int height = grid.spec().height();
        float[] kept = new float[grid.cells().length];
        job.forEach(height, row -> {
            boolean[] hasVoid = new boolean[width];
            for (int other = Math.max(0, row - reach); other <= Math.min(height - 1, row + reach); other++) {
                for (int column = 0; column < width; column++) {
                    hasVoid[column] |= grid.cells()[other * width + column] == Grid.NO_DATA;
                }
            }
            Arrays.fill(kept, row * width, (row + 1) * width, Grid.NO_DATA);
            for (int column = 0; column < width; column++) {
                for (int step = -reach; hasVoid[column] && step <= reach; step++) {
                    int cell = row * width + Math.floorMod(column + step, width);
                    kept[cell] = grid.cells()[cell];
                }
            }
        });
        return Grid.wrap(grid.spec(), kept);
    }
}
