package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.problem.Covariate;

/**
 * A coefficient that varies by place: geographically weighted regression (Brunsdon, Fotheringham and Charlton 1996,
 * doi:10.1111/j.1538-4632.1996.tb00936.x) on the nearest contrasts, with a ridge penalty that shrinks it towards the
 * coefficient of the survey. It is estimated on patches, and blended as their fits are.
 */
final class RegionalCoefficient {
    /** The numbers of neighbours that are tried, the smoothest first. World temperatures do best with 30 to 90. */
    private static final int[] NEIGHBOURS = {160, 64, 24};

    /** The coefficient of the survey counts as much as this many average contrasts. */
    private static final double PRIOR_CONTRASTS = 3;

    /** The contrasts nearest to a held-out sample depend on its value, so they are left out with it. */
    private static final int HELD_OUT = 5;

    private static final int ITERATIONS = 4;

    /** So that neighbouring patches share most of their contrasts. */
    private static final int PATCHES_PER_NEIGHBOURHOOD = 2;

    private static final double OVERLAP = 1.9;

    /** Leaves some weight where all neighbours are equally far. */
    private static final double WIDENING = 1.001;

    /** A number of neighbours, or 0 for one coefficient everywhere, and its errors in cross-validation. */
    record Choice(int neighbours, PredictionErrors errors) {}

    /** The coefficient at a place, and the mean covariate around it. */
    private record Estimate(double coefficient, double meanCovariate) {}

    private final IndexedSamples places;
    private final Contrasts contrasts;
    private final Covariate.Term survey;
    private final PredictionErrors errors;
    private final double prior;

    /** The places are the samples of the contrasts, which must be informative. */
    RegionalCoefficient(IndexedSamples places, Contrasts contrasts, Covariate.Term survey) {
        this.places = places;
        this.contrasts = contrasts;
        this.survey = survey;
        this.errors = contrasts.errorsWith(survey.coefficient());
        this.prior = PRIOR_CONTRASTS
                * IntStream.range(0, contrasts.size())
                        .mapToDouble(i -> errors.weightOf(contrasts.error(i, survey.coefficient()))
                                * Math.pow(contrasts.covariates()[i], 2))
                        .sum()
                / contrasts.size();
    }

    /** The neighbourhood that predicts best, if it is clearly better than one coefficient. */
    Choice choose(Job job) {
        Choice best = new Choice(0, errors);
        for (Choice choice : validate(
                Arrays.stream(NEIGHBOURS)
                        .filter(size -> 2 * size <= places.size())
                        .toArray(),
                job)) {
            if (errors.clearlyExceed(choice.errors) && choice.errors.scale() < best.errors.scale()) {
                best = choice;
            }
        }
        return best;
    }

    Choice given(int neighbours, Job job) {
        return neighbours == 0
                ? new Choice(0, errors)
                : validate(new int[] {neighbours}, job).get(0);
    }

    private List<Choice> validate(int[] sizes, Job job) {
        double[][] coefficients = new double[sizes.length][places.size()];
        job.forEachWith(places.size(), () -> {
            NearestNeighbours nearest =
                    new NearestNeighbours(places, Arrays.stream(sizes).max().orElse(0) + 1);
            return place -> {
                nearest.find(places.points().get(place));
                for (int k = 0; k < sizes.length; k++) {
                    coefficients[k][place] = estimate(nearest, HELD_OUT, sizes[k]).coefficient;
                }
            };
        });
        return IntStream.range(0, sizes.length)
                .mapToObj(k -> new Choice(sizes[k], contrasts.errorsWith(place -> coefficients[k][place])))
                .toList();
    }

    /**
     * The term, which is 0 where the covariate is at a centre and the coefficient is that of the survey. A regional
     * difference in the coefficient applies to the covariate less its regional mean. It would otherwise lift or lower
     * a whole plateau, and leave the method to undo that.
     */
    LinearTerm term(int neighbours, double centre, Job job) {
        List<AdaptiveCover.BoxPatch> patches = AdaptiveCover.of(
                places, Math.max(1, neighbours / PATCHES_PER_NEIGHBOURHOOD), OVERLAP, OVERLAP, job.part(0, 0.3));
        Map<AdaptiveCover.BoxPatch, Estimate> estimates = new ConcurrentHashMap<>();
        job.part(0.3, 1).forEachWith(patches.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(places, neighbours + 1);
            return i -> {
                nearest.find(places.metric().project(patches.get(i).box().centre()));
                estimates.put(patches.get(i), estimate(nearest, 0, neighbours));
            };
        });
        Function<ToDoubleFunction<Estimate>, ScalarField> blend = part -> PatchBlend.fit(
                patches,
                () -> patch ->
                        new NodalFunction.Constant(part.applyAsDouble(Objects.requireNonNull(estimates.get(patch)))),
                job.part(1, 1));
        return new LinearTerm(
                blend.apply(Estimate::coefficient),
                blend.apply(local -> (survey.coefficient() - local.coefficient) * local.meanCovariate
                        - survey.coefficient() * centre),
                survey.limits());
    }

    /** From the neighbours between two ranks, weighted by the biweight of their distance. */
    private Estimate estimate(NearestNeighbours nearest, int from, int neighbours) {
        int to = Math.min(neighbours, nearest.size());
        double radius = WIDENING * nearest.enclosingRadius(to) + Double.MIN_NORMAL;
        double[] weights = new double[to];
        double total = 0;
        double sum = 0;
        for (int rank = from; rank < to; rank++) {
            weights[rank] = Math.pow(1 - Math.pow(nearest.distance(rank) / radius, 2), 2);
            total += weights[rank];
            sum += weights[rank] * survey.limits().clamp(places.columns().covariate(0, nearest.sample(rank)));
        }
        double coefficient = survey.coefficient();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double products = prior * survey.coefficient();
            double squares = prior;
            for (int rank = from; rank < to; rank++) {
                int i = nearest.sample(rank);
                double weighted = weights[rank]
                        * errors.weightOf(contrasts.error(i, coefficient))
                        * contrasts.covariates()[i];
                products += weighted * contrasts.values()[i];
                squares += weighted * contrasts.covariates()[i];
            }
            coefficient = products / squares;
        }
        return new Estimate(coefficient, sum / total);
    }
}
