package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.validation.BlockError;
import org.geoshepard.core.internal.validation.ErrorModel;
import org.geoshepard.core.internal.zone.ZoneCells;
import org.geoshepard.core.internal.zone.ZonedField;

/** The expected error of the mean of each zone, and its distance from the samples. Both are NaN for a zone without a mean. */
@Internal
public final class ZoneErrors {

    /** A zone that was fitted separately is cross-validated by itself if it has this many samples. */
    private static final int MIN_OWN_SAMPLES = 30;

    /**
     * A zone is remote if its mean distance from the samples is this multiple of their wide gaps, which are those that only a fraction
     * {@link #WIDE_GAPS} of them exceed. Among randomly scattered samples no place is so far from all.
     */
    private static final double REMOTE = 4;

    private static final double WIDE_GAPS = 0.02;

    /** In a small survey this many gaps may be wider still, or one station overseas would leave no zone remote. */
    private static final int MAX_ISOLATED = 4;

    private final Zones zones;
    private final Samples samples;
    private final List<ZoneStatistics> statistics;
    private final double[] errors;
    private final double[] distances;
    private final double remoteDistance;
    private final ErrorModel.Detail detail;

    private ZoneErrors(Zones zones, Samples samples, List<ZoneStatistics> statistics, ErrorModel.Detail detail) {
        this.zones = zones;
        this.samples = samples;
        this.statistics = statistics;
        this.detail = detail;
        this.errors = new double[statistics.size()];
        Arrays.fill(errors, Double.NaN);
        this.distances = errors.clone();
        this.remoteDistance = REMOTE * wideGapOf(samples.problem.spacing());
    }

    private static double wideGapOf(Spacing spacing) {
        double[] gaps = IntStream.range(0, spacing.size())
                .mapToDouble(spacing::gap)
                .sorted()
                .toArray();
        int wider = Math.max((int) (WIDE_GAPS * gaps.length), Math.min(MAX_ISOLATED, gaps.length / 4));
        return gaps[gaps.length - 1 - wider];
    }

    /**
     * For the statistics of a surface that was fitted to these samples. It warns if they cannot be cross-validated.
     *
     * @param isInSeries whether this is one of many moments, which each get fewer refits
     */
    public static ZoneErrors of(
            Zones zones,
            Surface surface,
            Samples samples,
            List<ZoneStatistics> statistics,
            boolean isInSeries,
            Job job) {
        ZoneErrors result = new ZoneErrors(
                zones,
                samples.stationsOf(surface.method(), job.part(0, 0)),
                statistics,
                isInSeries ? ErrorModel.Detail.SERIES : ErrorModel.Detail.MEANS);
        int[] withMeans = IntStream.range(0, statistics.size())
                .filter(zone -> !Double.isNaN(statistics.get(zone).summary().mean()))
                .toArray();
        zones.separateFitsOf(surface)
                .ifPresentOrElse(
                        fits -> result.estimateSeparately(withMeans, fits, Method.parse(surface.method()), job),
                        () -> result.estimate(withMeans, surface, job));
        return result;
    }

    private void estimate(int[] numbers, Surface surface, Job job) {
        Optional<ErrorModel> model =
                orWarn(() -> ExpectedError.modelOf(surface, samples, detail, job.part(0, 0.8)), job);
        job.part(0.8, 1).forEach(numbers.length, i -> measure(numbers[i], surface.field, samples.indexed(), model));
    }

    private void estimateSeparately(int[] numbers, Map<Integer, ZonedField.Part> fits, Method method, Job job) {
        Map<Integer, ScalarField> sparse = new HashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            ZonedField.Part own = Objects.requireNonNull(fits.get(numbers[i]));
            Job part = job.part(0.6 * i / numbers.length, 0.6 * (i + 1) / numbers.length)
                    .quiet();
            Surface surface = new Surface(samples.space, own.fit());
            Samples stations = new Samples(samples.space, own.problem()).stationsOf(surface.method(), part.part(0, 0));
            Optional<ErrorModel> model = stations.size() < MIN_OWN_SAMPLES
                    ? Optional.empty()
                    : orWarn(() -> ExpectedError.modelOf(surface, stations, detail, part), part);
            measure(numbers[i], own.field(), stations.indexed(), model);
            if (model.isEmpty()) {
                sparse.put(numbers[i], own.field());
            }
        }
        if (!sparse.isEmpty()) {
            orWarn(() -> method.fit(samples, job.part(0.6, 0.7).quiet()), job)
                    .ifPresent(whole -> compare(sparse, whole, job.part(0.7, 1)));
        }
    }

    /**
     * For zones with too few samples to cross-validate. Their error is that of one fit to all samples, together with the
     * difference between the two means: the error of a best linear predictor is uncorrelated with its difference from any other.
     */
    private void compare(Map<Integer, ScalarField> fields, Surface whole, Job job) {
        List<Integer> numbers = List.copyOf(fields.keySet());
        orWarn(() -> ExpectedError.modelOf(whole, samples, detail, job.part(0, 0.8)), job)
                .ifPresent(model -> job.part(0.8, 1).forEach(numbers.size(), i -> {
                    int zone = numbers.get(i);
                    ScalarField own = Objects.requireNonNull(fields.get(zone));
                    ZoneCells cells = cellsOf(zone, own);
                    errors[zone] = Math.hypot(
                            new BlockError(model, samples.indexed()).over(cells),
                            cells.meanOf(own) - cells.meanOf(whole.field));
                }));
    }

    private void measure(int zone, ScalarField field, IndexedSamples used, Optional<ErrorModel> model) {
        ZoneCells cells = cellsOf(zone, field);
        distances[zone] = cells.meanDistanceTo(used);
        model.ifPresent(known -> errors[zone] = new BlockError(known, used).over(cells));
    }

    private ZoneCells cellsOf(int zone, ScalarField field) {
        ZoneCells cells = ZoneCells.of(zones.get(zone), samples.space.metric, samples.typicalGap());
        return statistics.get(zone).coverage() < 1 ? cells.coveredBy(field) : cells;
    }

    /** A method that fits all samples may fail on a part of them, which must not cost the means. */
    private static <T> Optional<T> orWarn(Supplier<T> validation, Job job) {
        try {
            return Optional.of(validation.get());
        } catch (BadInputException e) {
            job.warn(
                    "The error of the means cannot be estimated, and is left empty. %s",
                    String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** About 95 % of true means lie within twice this of the estimate. */
    public double error(int zone) {
        return errors[zone];
    }

    /** The distance to the nearest sample of its fit, averaged over a zone, in ground units. */
    public double distance(int zone) {
        return distances[zone];
    }

    /** Whether a zone lies so much farther from the samples than they do from one another that its mean is an extrapolation. */
    public boolean isRemote(int zone) {
        return distances[zone] > remoteDistance;
    }
}
