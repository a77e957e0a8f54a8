package org.geoshepard.core.internal.offload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A blend whose {@link RadialSum}s are evaluated on a device. Weights, other fits and derivatives stay on the JVM. */
public record OffloadedBlend(PatchBlend blend, Accelerator device) implements ScalarField {

    /** The most patches in one call to the device, which bounds the memory that scattered positions take. */
    private static final int MOST_PATCHES = 4096;

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Batch batch = new Batch(positions.size, device, scratch);
        blend.deal(positions, batch, scratch);
        batch.flush();
        for (int i = 0; i < positions.size; i++) {
            values[i] = batch.sums[i] / batch.totals[i];
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        return blend.jetAt(position);
    }

    /** A patch with its positions, and the places of those in the whole list. */
    @SuppressWarnings("ArrayRecordComponent") // Hands are never compared.
    private record Hand(Weight weight, ScalarField fit, Points positions, int[] members) {
        ScalarField unrestrained() {
            return fit instanceof SoftClampedField restrained ? restrained.fit() : fit;
        }

        boolean isOffloaded() {
            return unrestrained() instanceof RadialSum;
        }
    }

    /** Patches are added in the order of dealing wherever they are evaluated, so no value depends on its batch. */
    private static final class Batch implements PatchBlend.Visitor {
        private final List<Hand> hands = new ArrayList<>();
        private final Accelerator device;
        private final Scratch scratch;
        final double[] sums;
        final double[] totals;

        Batch(int size, Accelerator device, Scratch scratch) {
            this.device = device;
            this.scratch = scratch;
            this.sums = new double[size];
            this.totals = new double[size];
        }

        @Override
        public void visit(Weight weight, ScalarField fit, Points own, int[] members) {
            Points kept = new Points(own.size);
            for (int i = 0; i < own.size; i++) {
                kept.add(own.x[i], own.y[i], own.z[i]);
            }
            hands.add(new Hand(weight, fit, kept, Arrays.copyOf(members, own.size)));
            if (hands.size() == MOST_PATCHES) {
                flush();
            }
        }

        void flush() {
            Iterator<double[]> offloaded =
                    onDevice(hands.stream().filter(Hand::isOffloaded).toList()).iterator();
            for (Hand hand : hands) {
                double[] fitted = hand.isOffloaded() ? offloaded.next() : onJvm(hand.unrestrained(), hand.positions);
                if (hand.fit instanceof SoftClampedField restrained) {
                    restrained.hold(fitted, hand.positions.size);
                }
                double[] weights = onJvm(hand.weight, hand.positions);
                for (int k = 0; k < weights.length; k++) {
                    sums[hand.members[k]] += weights[k] * fitted[k];
                    totals[hand.members[k]] += weights[k];
                }
            }
            hands.clear();
        }

        private List<double[]> onDevice(List<Hand> some) {
            return some.isEmpty()
                    ? List.of()
                    : device.evaluate(
                            some.stream()
                                    .map(hand -> (RadialSum) hand.unrestrained())
                                    .toList(),
                            some.stream().map(Hand::positions).toList());
        }

        private double[] onJvm(ScalarField field, Points positions) {
            double[] values = new double[positions.size];
            field.evaluate(positions, values, scratch);
            return values;
        }
    }
}
