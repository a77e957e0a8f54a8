package org.geoshepard.core.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/** A field per zone. Where zones overlap the first that has a field counts, and where none has, the value is NaN. */
public record ZonedField(ZoneIndex index, Map<Integer, Part> fits) implements ScalarField {

    /** The samples of one zone, and their fit. */
    public record Part(FitProblem problem, Solver.Fitted fit) {
        public ScalarField field() {
            return fit.field();
        }
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Arrays.fill(values, 0, positions.size, Double.NaN);
        Map<Integer, List<Integer>> members = new HashMap<>();
        for (int i = 0; i < positions.size; i++) {
            int member = i;
            zoneAt(positions.get(i))
                    .ifPresent(zone -> members.computeIfAbsent(zone, added -> new ArrayList<>())
                            .add(member));
        }
        members.forEach((zone, indices) -> {
            Points own = new Points(indices.size());
            indices.forEach(i -> own.add(positions.get(i)));
            double[] found = new double[own.size];
            Objects.requireNonNull(fits.get(zone)).field().evaluate(own, found, scratch);
            for (int k = 0; k < found.length; k++) {
                values[indices.get(k)] = found[k];
            }
        });
    }

    @Override
    public ScalarField withCovariate(ScalarField covariate) {
        Map<Integer, Part> others = new HashMap<>(fits);
        others.replaceAll((zone, part) ->
                new Part(part.problem, part.fit.with(part.field().withCovariate(covariate), "")));
        return new ZonedField(index, others);
    }

    @Override
    public Jet jetAt(Vector position) {
        Part fit = fits.get(zoneAt(position).orElse(-1));
        return fit == null ? Jet.ZERO.times(Double.NaN) : fit.field().jetAt(position);
    }

    private OptionalInt zoneAt(Vector position) {
        return index.at(position).filter(fits::containsKey).findFirst();
    }
}
