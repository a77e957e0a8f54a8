package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.kernel.Multiquadric;

/** Samples that are each predicted from those around them, for buffered leave-one-out cross-validation. */
final class Holdouts {
    /**
     * For noisy, precise and analytic values, in that order. The coefficient hardly depends on the model: three different ones changed
     * the RMSE of ten sets of station data by 2 % at most. Whether a covariate helps does depend on it.
     */
    private static final List<Model> MODELS =
            List.of(new Model(1.5, 0.5, 2.8), new Model(2.5, 0.5, 0.017), new Model(3, 8, 2e-9));

    /** They give a coefficient to a few per cent, and take a fraction of a second. */
    private static final int MAX_COUNT = 3000;

    private static final int NEIGHBOURS = 16;

    /** Three samples determine only the trend. */
    private static final int MIN_TRAINING = 4;

    /** In typical gaps. It hides repeated visits and the next samples along a track, which have the same covariate. */
    private static final double BUFFER = 0.5;

    /** In typical gaps. Searches are so far off centre that round-off does not order gridded samples. */
    private static final double OFF_CENTRE = 0.01;

    /** A neighbour is a blunder if it is this many times as far from their median as four in five are. */
    private static final double BLUNDER = 4;

    /** A multiquadric with a nugget. The core radius is in typical gaps. */
    private record Model(double power, double coreRadius, double smoothing) {
        RadialModel forGap(double gap) {
            return new RadialModel(new Multiquadric(power), 1 / (coreRadius * gap), smoothing, 1);
        }
    }

    private final IndexedSamples places;
    private final IndexedSamples samples;
    private final double gap;
    private final int[] targets;
    private final int[][] training;

    private Holdouts(IndexedSamples places, IndexedSamples samples, double gap, Job job) {
        this.places = places;
        this.samples = samples;
        this.gap = gap;
        this.targets = new int[places.size()];
        this.training = new int[places.size()][];
        job.forEachWith(places.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, 1);
            SectorSearch search = new SectorSearch(samples, NEIGHBOURS, 1);
            return i -> {
                nearest.find(places.points().get(i));
                targets[i] = nearest.sample(0);
                training[i] = around(places.points().get(i), search);
            };
        });
    }

    private int[] around(Vector position, SectorSearch search) {
        double buffer = BUFFER * gap;
        double meanSpacing = samples.root().radius() / Math.sqrt(samples.size());
        Vector offset = samples.metric().frameAt(position).direction(1).times(OFF_CENTRE * gap);
        return search.of(
                Box.at(position.plus(offset)),
                meanSpacing,
                sample -> samples.points().squaredDistance(sample, position) > buffer * buffer);
    }

    /** Evenly spread over some samples, and each predicted from the others. It is empty for very few. */
    static Optional<Holdouts> of(IndexedSamples samples, double gap, Job job) {
        int count = Math.min(MAX_COUNT, samples.size());
        int[] spread = new int[count];
        Arrays.setAll(spread, i -> (int) ((i + 0.5) * samples.size() / count));
        Holdouts all =
                new Holdouts(SampleTransforms.subset(samples, spread, job.part(0, 0)), samples, gap, job.part(0, 0.5));
        int[] predictable = IntStream.range(0, count)
                .filter(i -> all.training[i].length >= MIN_TRAINING)
                .toArray();
        if (predictable.length == 0) {
            return Optional.empty();
        }
        return Optional.of(
                predictable.length == count
                        ? all
                        : new Holdouts(
                                SampleTransforms.subset(all.places, predictable, job.part(0.5, 0.5)),
                                samples,
                                gap,
                                job.part(0.5, 1)));
    }

    /** The same samples, predicted from a larger set that includes them. */
    Holdouts among(IndexedSamples all, Job job) {
        return new Holdouts(places, all, gap, job);
    }

    /** The samples that are predicted. */
    IndexedSamples places() {
        return places;
    }

    /**
     * The errors in predicting some quantity, by model and then by place. Those of samples with little weight are
     * scaled down, as they are mostly noise.
     *
     * @param residual of each sample. One with a gross residual predicts no other, as it would spoil many errors.
     */
    double[][] errorsOf(IntToDoubleFunction quantity, IntToDoubleFunction residual, Job job) {
        double[] numbers = new double[samples.size()];
        Arrays.setAll(numbers, samples::value);
        IndexedSamples zeros = samples.minus(numbers);
        Arrays.setAll(numbers, sample -> -quantity.applyAsDouble(sample));
        IndexedSamples revalued = zeros.minus(numbers);
        double[][] errors = new double[MODELS.size()][targets.length];
        job.forEachWith(targets.length, () -> {
            RadialFitter fitter = new RadialFitter(revalued);
            Scratch scratch = new Scratch();
            return i -> {
                fitter.load(withoutBlunders(training[i], residual));
                double reliability = Math.sqrt(Math.min(1, samples.columns().weight(targets[i])));
                for (int m = 0; m < errors.length; m++) {

                    double predicted = fitter.fitIsotropic(MODELS.get(m).forGap(gap))
                            .valueAt(samples.points().get(targets[i]), scratch);
                    errors[m][i] = reliability * (revalued.value(targets[i]) - predicted);
                }
            };
        });
        return errors;
    }

    private static int[] withoutBlunders(int[] neighbours, IntToDoubleFunction residual) {
        double[] sorted =
                Arrays.stream(neighbours).mapToDouble(residual).sorted().toArray();
        double median = sorted[sorted.length / 2];
        double[] deviations = Arrays.stream(sorted)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray();
        double limit = BLUNDER * deviations[4 * deviations.length / 5];
        return Arrays.stream(neighbours)
                .filter(sample -> limit == 0 || Math.abs(residual.applyAsDouble(sample) - median) <= limit)
                .toArray();
    }

    /** The difference in some quantity between each place and its nearest neighbour. A blunder spoils few of these. */
    double[] differencesOf(IntToDoubleFunction quantity) {
        double[] differences = new double[targets.length];
        Arrays.setAll(differences, i -> quantity.applyAsDouble(targets[i]) - quantity.applyAsDouble(training[i][0]));
        return differences;
    }
}
