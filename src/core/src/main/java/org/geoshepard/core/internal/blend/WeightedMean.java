package org.geoshepard.core.internal.blend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Jet;

/**
 * A weighted mean of jets. It sums differences from the jet with the largest weight, because a weight has huge
 * derivatives near its pole, and those would cancel in the plain quotient.
 */
public final class WeightedMean {
    private final List<Jet> weights = new ArrayList<>();
    private final List<Jet> fits = new ArrayList<>();
    private Jet total = Jet.ZERO;
    private int heaviest;

    public void add(Jet weight, Jet fit) {
        weights.add(weight);
        fits.add(fit);
        total = total.plus(weight);
        if (weight.value() > weights.get(heaviest).value()) {
            heaviest = weights.size() - 1;
        }
    }

    Jet totalWeight() {
        return total;
    }

    Jet sum() {
        return IntStream.range(0, fits.size())
                .mapToObj(i -> weights.get(i).times(fits.get(i)))
                .reduce(Jet.ZERO, Jet::plus);
    }

    /** The mean, whose value is NaN if nothing has weight. */
    public Jet mean() {
        Jet base = fits.isEmpty() ? Jet.ZERO : fits.get(heaviest);
        Jet sum = Jet.ZERO;
        for (int i = 0; i < fits.size(); i++) {
            if (i != heaviest) {
                sum = sum.plus(weights.get(i).times(fits.get(i).minus(base)));
            }
        }
        return base.plus(sum.dividedBy(total));
    }
}
