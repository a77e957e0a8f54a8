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

    /** The limit for one call to the device, which bounds the memory that scattered positions take. */
    private static final int MAX_PATCHES = 4096;

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Batch batch = new Batch(positions.size, device, scratch);
        blend.forEachPatch(positions, batch, scratch);
        batch.flush();
        for (int i = 0; i < positions.size; i++) {
            values[i] = batch.sums[i] / batch.totals[i];
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        return blend.jetAt(position);
    }

    /** A patch with the positions inside it, and their indices in the whole list. */
    @SuppressWarnings("ArrayRecordComponent") // Queries are never compared.
    private record PatchQuery(Weight weight, ScalarField fit, Points positions, int[] indices) {
        ScalarField unclamped() {
            return fit instanceof SoftClampedField clamped ? clamped.fit() : fit;
        }

        boolean isOffloaded() {
            return unclamped() instanceof RadialSum;
        }
    }

    /** Patches are summed in the order of the cover wherever they are evaluated, so no value depends on its batch. */
    private static final class Batch implements PatchBlend.Visitor {
        private final List<PatchQuery> queries = new ArrayList<>();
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
        public void visit(Weight weight, ScalarField fit, Points inside, int[] indices) {
            Points copy = new Points(inside.size);
            for (int i = 0; i < inside.size; i++) {
                copy.add(inside.x[i], inside.y[i], inside.z[i]);
            }
            queries.add(new PatchQuery(weight, fit, copy, Arrays.copyOf(indices, inside.size)));
            if (queries.size() == MAX_PATCHES) {
                flush();
            }
        }

        void flush() {
            Iterator<double[]> offloaded = onDevice(
                            queries.stream().filter(PatchQuery::isOffloaded).toList())
                    .iterator();
            for (PatchQuery query : queries) {
                double[] fitted = query.isOffloaded() ? offloaded.next() : onJvm(query.unclamped(), query.positions);
                if (query.fit instanceof SoftClampedField clamped) {
                    clamped.clamp(fitted, query.positions.size);
                }
                double[] weights = onJvm(query.weight, query.positions);
                for (int k = 0; k < weights.length; k++) {
                    sums[query.indices[k]] += weights[k] * fitted[k];
                    totals[query.indices[k]] += weights[k];
                }
            }
            queries.clear();
        }

        private List<double[]> onDevice(List<PatchQuery> offloaded) {
            return offloaded.isEmpty()
                    ? List.of()
                    : device.evaluate(
                            offloaded.stream()
                                    .map(query -> (RadialSum) query.unclamped())
                                    .toList(),
                            offloaded.stream().map(PatchQuery::positions).toList());
        }

        private double[] onJvm(ScalarField field, Points positions) {
            double[] values = new double[positions.size];
            field.evaluate(positions, values, scratch);
            return values;
        }
    }
}
