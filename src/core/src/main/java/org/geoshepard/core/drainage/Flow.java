package org.geoshepard.core.drainage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.core.terrain.CellSizes;
import org.jspecify.annotations.Nullable;

/** The paths of water over a grid, along which amounts add up. A cell's own amount is part of its total. Immutable. */
public final class Flow {

    private final Receivers receivers;
    private final CellSizes sizes;
    private final @Nullable FlowPartition divergence;

    Flow(Receivers receivers, CellSizes sizes, @Nullable FlowPartition divergence) {
        this.receivers = receivers;
        this.sizes = sizes;
        this.divergence = divergence;
    }

    /** From a grid of D8 codes. Unknown codes are refused here, and cycles when amounts are added up. */
    public static Flow decode(Grid codes, Encoding encoding, CellSizes sizes, Job job) {
        Lattice lattice = new Lattice(codes, job.part(0, 0.2));
        Receivers receivers = new Receivers(lattice);
        ProgressTicker pulse = new ProgressTicker(job.part(0.2, 1), lattice.size());
        int unknown = 0;
        int first = 0;
        for (int cell = 0; cell < lattice.size(); cell++) {
            pulse.beat();
            int set = lattice.has(cell) ? encoding.decode(codes.cells()[cell]) : 0;
            if (set != Encoding.UNKNOWN) {
                receivers.set(cell, set & lattice.neighbours(cell));
            } else if (unknown++ == 0) {
                first = cell;
            }
        }
        if (unknown > 0) {
            throw new BadInputException(
                    "directions has %,d cells with a code unknown to the %s encoding (first: %s at %s, %s)."
                            + " Give the right encoding, or declare that value as NoData.",
                    unknown,
                    encoding.name().toLowerCase(Locale.ROOT),
                    new BigDecimal(Float.toString(codes.cells()[first]))
                            .stripTrailingZeros()
                            .toPlainString(),
                    lattice.centreOf(first).x,
                    lattice.centreOf(first).y);
        }
        return new Flow(receivers, sizes, null);
    }

    /**
     * The exact number of cells that drain through each cell.
     *
     * @throws IllegalStateException unless the routing is D8, as the others part cells into fractions
     */
    public IntGrid counts(Job job) {
        if (divergence != null) {
            throw new IllegalStateException("Only D8 routing gives whole counts.");
        }
        int[] counts = new int[receivers.lattice.size()];
        receivers.forEachDownstream(
                cell -> {
                    counts[cell]++;
                    if (receivers.of(cell) != 0) {
                        counts[receivers.next(cell)] += counts[cell];
                    }
                },
                job);
        receivers.lattice.holes().forEach(cell -> counts[cell] = IntGrid.NO_DATA);
        return IntGrid.wrap(receivers.lattice.spec, counts);
    }

    /** The cells that drain through each cell, each times its weight if there are any. A NoData weight counts as 0. */
    public Grid cells(@Nullable Grid weights, Job job) {
        return total(row -> 1, weights, job);
    }

    /** As {@link #cells}, with each cell counting its area in square metres. */
    public Grid area(@Nullable Grid weights, Job job) {
        return total(sizes::area, weights, job);
    }

    private Grid total(IntToDoubleFunction amountInRow, @Nullable Grid weights, Job job) {
        Lattice lattice = receivers.lattice;
        if (weights != null && weights.cells().length != lattice.size()) {
            throw new BadInputException("weights must have a cell for each cell of the grid.");
        }
        // Single precision would stop counting at 16 million cells.
        double[] totals = new double[lattice.size()];
        double[][] distances = new double[lattice.height][];
        Arrays.setAll(distances, row -> Compass.distances(sizes, row));
        double[] shares = new double[8];
        receivers.forEachDownstream(
                cell -> {
                    int row = lattice.rowOf(cell);
                    float weight = weights == null ? 1 : weights.cells()[cell];
                    totals[cell] += weight == Grid.NO_DATA ? 0 : weight * amountInRow.applyAsDouble(row);
                    passOn(cell, totals, distances[row], shares);
                },
                job);
        float[] cells = new float[totals.length];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = lattice.has(cell) ? Grid.cellOf(totals[cell]) : Grid.NO_DATA;
        }
        return Grid.wrap(lattice.spec, cells);
    }

    private void passOn(int cell, double[] totals, double[] distances, double[] shares) {
        int set = receivers.of(cell);
        if (divergence != null && Integer.bitCount(set) > 1) {
            divergence.weigh(cell, set, distances, shares);
            double sum = 0;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                sum += shares[Compass.first(rest)];
            }
            double perShare = totals[cell] / sum;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                totals[receivers.lattice.step(cell, Compass.first(rest))] += perShare * shares[Compass.first(rest)];
            }
        } else if (set != 0) {
            totals[receivers.next(cell)] += totals[cell];
        }
    }
}
