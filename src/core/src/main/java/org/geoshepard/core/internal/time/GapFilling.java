package org.geoshepard.core.internal.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.SampleCovariate;
import org.geoshepard.core.internal.problem.Solver;

/**
 * Completes the samples of one moment with the stations that they lack. Each gets what the method predicts there, plus the
 * {@link Persistence} of its departure from that, which the {@link DifferenceMethod} estimates. A sample on the surface
 * leaves a spline as it is, so the estimates act only as far as departures persist. One per thread.
 */
public final class GapFilling {
    /** A station that keeps less of its departure adds nothing, and would widen the hull. A judgement. */
    private static final double MIN_SHARE = 0.1;

    private record Missing(int station, DifferenceMethod.Estimate estimate) {}

    private final Network network;
    private final Persistence persistence;
    private final DifferenceMethod differences;
    private final double[] lagWeights;

    public GapFilling(Network network, Persistence persistence, int moment) {
        this.network = network;
        this.persistence = persistence;
        this.differences = new DifferenceMethod(network, moment);
        this.lagWeights = DifferenceMethod.weightsOf(persistence.lagPower(), 1);
    }

    /** A method that completes whatever samples of the moment it is given, as those of a fold, before it fits them. */
    public Interpolator before(Interpolator method) {
        return new Interpolator() {
            @Override
            public Fitted fit(FitProblem problem, Job job) {
                return solve(problem, job);
            }

            @Override
            public Fitted solve(FitProblem problem, Job job) {
                return method.fit(complete(problem, method, job.part(0, 0.5)), job.part(0.5, 1));
            }
        };
    }

    public FitProblem complete(FitProblem problem, Solver method, Job job) {
        DifferenceMethod.Known known = differences.new Known(problem.samples());

        List<Missing> missing = IntStream.range(0, network.positions().size())
                .boxed()
                .flatMap(station ->
                        known.estimate(station, lagWeights).map(estimate -> new Missing(station, estimate)).stream())
                .filter(each -> persistence.shareAt(each.estimate.lag()) >= MIN_SHARE * persistence.share())
                .toList();
        if (missing.isEmpty()) {
            return problem;
        }
        double[] values =
                missing.stream().mapToDouble(each -> each.estimate.value()).toArray();
        if (missing.stream().anyMatch(each -> persistence.shareAt(each.estimate.lag()) < 1)) {
            double[] predicted =
                    predictionsOf(method.fit(problem, job.part(0, 0.9).quiet()).field(), missing);
            Arrays.setAll(
                    values,
                    i -> predicted[i]
                            + persistence.shareAt(missing.get(i).estimate.lag()) * (values[i] - predicted[i]));
        }
        IndexedSamples all = joined(
                problem.samples(), missing.stream().mapToInt(Missing::station).toArray(), values, job.part(0.9, 1));
        return FitProblem.of(all, problem.constraints(), job.part(1, 1));
    }

    private double[] predictionsOf(ScalarField field, List<Missing> missing) {
        Points positions = new Points(missing.size());
        missing.forEach(each -> positions.add(network.positions().points().get(each.station)));
        double[] predicted = new double[missing.size()];
        SampleCovariate.appliedTo(field, network.positions()).evaluate(positions, predicted, new Scratch());
        return predicted;
    }

    /** The stations keep their covariates, and get the weight of the lower quartile of the samples. */
    private IndexedSamples joined(IndexedSamples samples, int[] stations, double[] estimates, Job job) {
        Columns columns = samples.columns();
        int light = IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(columns::weight))
                .toList()
                .get(samples.size() / 4);
        int count = samples.size() + stations.length;
        Points points = new Points(count);
        double[] values = new double[count];
        double[] covariates = new double[count];
        for (int i = 0; i < count; i++) {
            boolean isReading = i < samples.size();
            IndexedSamples source = isReading ? samples : network.positions();
            int row = isReading ? i : stations[i - samples.size()];
            points.add(source.points().get(row));
            values[i] = isReading ? samples.value(i) : estimates[i - samples.size()];
            covariates[i] = Network.covariateOf(source, row);
        }
        Columns extended = columns.select(IntStream.range(0, count)
                .map(i -> i < samples.size() ? i : light)
                .toArray());
        return IndexedSamples.of(
                samples.metric(),
                points,
                values,
                columns.covariateCount() == 0 ? extended : extended.withCovariates(covariates),
                job);
    }
}
