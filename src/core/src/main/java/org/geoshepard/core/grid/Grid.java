package org.geoshepard.core.grid;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;

/** A raster of single-precision values. */
public final class Grid {

    /** Marks a cell without a value. The usual -9999 would not do, being a real depth of the sea. */
    public static final float NO_DATA = -Float.MAX_VALUE;

    /** Large enough that most patches fall within one tile, and small enough to stay in the processor's cache. */
    private static final int TILE = 96;

    /** A tile is gone through in bands of this many rows, so that cells that follow each other form compact blocks. */
    private static final int BAND = 4;

    private final GridSpec spec;
    private final float[] cells;

    /** Gives the values at a batch of places, and NaN where there is none. Threads call it at the same time. */
    @FunctionalInterface
    public interface Source {
        double[] valuesAt(double[] x, double[] y);
    }

    private Grid(GridSpec spec, float[] cells) {
        this.spec = spec;
        this.cells = cells;
    }

    /** A grid over an array, which is not copied. Each cell must be finite or {@link #NO_DATA}. */
    public static Grid wrap(GridSpec spec, float[] cells) {
        spec.requireCells(cells.length);
        return new Grid(spec, cells);
    }

    /** A number as a cell holds it: {@link #NO_DATA} unless it is finite in single precision. */
    public static float cellOf(double value) {
        return Float.isFinite((float) value) ? (float) value : NO_DATA;
    }

    /** The surface at the cells' centres, which the locator turns into places in the surface's space. */
    public static Grid of(Surface surface, GridSpec spec, Locator locator, Job job) {
        return sample(surface::valuesAt, spec, locator, job);
    }

    /** Any source at the cells' centres, which the locator turns into the places that the source is asked for. */
    public static Grid sample(Source source, GridSpec spec, Locator locator, Job job) {
        Grid grid = new Grid(spec, new float[spec.cellCount()]);
        int across = (spec.width() + TILE - 1) / TILE;
        int down = (spec.height() + TILE - 1) / TILE;
        job.forEach(across * down, tile -> grid.fillTile(tile % across * TILE, tile / across * TILE, source, locator));
        return grid;
    }

    private void fillTile(int left, int top, Source source, Locator locator) {
        int width = Math.min(TILE, spec.width() - left);
        int height = Math.min(TILE, spec.height() - top);
        double[] x = new double[width * height];
        double[] y = new double[width * height];
        int[] places = new int[width * height];
        int count = 0;
        for (int band = top; band < top + height; band += BAND) {
            int end = Math.min(band + BAND, top + height);
            for (int column = left; column < left + width; column++) {
                for (int row = band; row < end; row++) {
                    x[count] = spec.centreX(column);
                    y[count] = spec.centreY(row);
                    places[count++] = row * spec.width() + column;
                }
            }
        }
        locator.locate(x, y);
        store(source.valuesAt(x, y), places);
    }

    private void store(double[] values, int[] places) {
        for (int i = 0; i < places.length; i++) {
            cells[places[i]] = cellOf(values[i]);
        }
    }

    /** The cells that have a value, as samples at their centres, which the locator turns into places in the space. */
    public Samples samples(Space space, Locator locator, Job job) {
        Samples.Builder samples = Samples.in(space);
        int lost = 0;
        for (int row = 0; row < spec.height(); row++) {
            job.progress(0.5 * row / spec.height());
            int start = row * spec.width();
            int[] columns = IntStream.range(0, spec.width())
                    .filter(column -> cells[start + column] != NO_DATA)
                    .toArray();
            double[] x = Arrays.stream(columns).mapToDouble(spec::centreX).toArray();
            double[] y = new double[x.length];
            Arrays.fill(y, spec.centreY(row));
            locator.locate(x, y);
            for (int i = 0; i < x.length; i++) {
                if (space.contains(x[i], y[i])) {
                    samples.add(x[i], y[i], cells[start + columns[i]]);
                } else {
                    lost++;
                }
            }
        }
        if (lost > 0) {
            job.note("Skipped %,d cells that lie off the map.", lost);
        }
        return samples.build(job.part(0.5, 1));
    }

    /** Keeps the places, in this grid's coordinates, that lie in a cell with a value. */
    public Locator footprint() {
        return keeping(cell -> cells[cell] != NO_DATA);
    }

    Locator keeping(IntPredicate isKept) {
        return (x, y) -> {
            for (int i = 0; i < x.length; i++) {
                double column = (x[i] - spec.west()) / spec.cellWidth();
                double row = (spec.north() - y[i]) / spec.cellHeight();
                boolean isInside = column >= 0 && column < spec.width() && row >= 0 && row < spec.height();
                if (!isInside || !isKept.test(spec.width() * (int) row + (int) column)) {
                    x[i] = Double.NaN;
                }
            }
        };
    }

    public GridSpec spec() {
        return spec;
    }

    /** The cells, row after row. This is the grid's own array, as a copy could be gigabytes. */
    public float[] cells() {
        return cells;
    }

    /** Whether no cell has a value. */
    public boolean isEmpty() {
        return IntStream.range(0, cells.length).allMatch(i -> cells[i] == NO_DATA);
    }
}
