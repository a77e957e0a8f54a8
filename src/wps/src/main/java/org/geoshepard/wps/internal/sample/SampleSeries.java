package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.CrossValidation;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.time.Moment;
import org.geoshepard.wps.internal.time.MomentLogs;
import org.geoshepard.wps.internal.time.MomentRows;
import org.geoshepard.wps.internal.time.Timeline;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * The samples of a process that takes {@link TimeInputs}, which does its work once for each moment that is wanted. Without
 * {@code timeAttr} there is one, with all the samples.
 */
public final class SampleSeries {
    /** A moment has few readings if the typical one has this many times more. A judgement. */
    private static final int SPARSE_RATIO = 4;

    private static final String ESTIMATED = "readingsEstimated";

    /**
     * What one moment is fitted to, and by.
     *
     * @param data the readings, and estimates for the stations that are missing
     * @param readings the former alone, for counts and cross-validation
     */
    public record Slice(SampleLayer data, Samples readings, Method method) {}

    private record Dated(DatedSamples table, Timeline timeline) {}

    private final SampleLayer layer;
    private final Method method;
    private final Optional<Dated> dated;

    private SampleSeries(SampleLayer layer, Method method, Optional<Dated> dated) {
        this.layer = layer;
        this.method = method;
        this.dated = dated;
    }

    /** Reads the inputs as {@link SampleLayer#read} does. */
    public static SampleSeries read(Arguments arguments, Optional<WorkingCrs.Kind> kind, Job job) {
        Survey survey = Survey.read(arguments, kind, job.part(0, 0.5));
        return of(survey, () -> SampleLayer.of(survey, kind, arguments, job.part(0.5, 1)), arguments, job.part(0.5, 1));
    }

    /** Reads them as {@link SampleLayer#readTerrain} does. */
    public static SampleSeries readTerrain(Arguments arguments, Job job) {
        Survey survey = Survey.readTerrain(arguments, job.part(0, 0.5));
        return of(
                survey,
                () -> SampleLayer.of(survey, Optional.empty(), arguments, job.part(0.5, 1)),
                arguments,
                job.part(0.5, 1));
    }

    static SampleSeries of(Survey survey, Supplier<SampleLayer> undated, Arguments arguments, Job job) {
        Optional<Dated> dated = survey.time()
                .map(TimeAttribute::timeline)
                .map(timeline -> new Dated(DatedSamples.of(survey, timeline, arguments, job), timeline));
        return dated.isPresent()
                ? new SampleSeries(
                        dated.get().table.fullest(), dated.get().table.series().method(), dated)
                : new SampleSeries(undated.get(), SampleInputs.methodOf(arguments), dated);
    }

    /** What all moments share: the extent, the CRS and the quantity. Its samples are those of the fullest moment. */
    public SampleLayer layer() {
        return layer;
    }

    /** The moments that are wanted, or none without {@code timeAttr}. */
    public List<Moment> times() {
        return dated.map(each -> each.timeline.wanted()).orElse(List.of());
    }

    /** The method string that repeats the work on dated samples. */
    public String reportedMethod() {
        return method + dated.map(each -> each.table.series().options()).orElse("");
    }

    /**
     * Does the work of each moment, and reports what they have in common once. A moment with too few readings has no result.
     *
     * @param work gets the job of its moment, whose counts add up over the moments
     */
    public <T> List<Optional<T>> map(BiFunction<Slice, Job, T> work, Job job) {
        if (dated.isEmpty()) {
            return List.of(Optional.of(work.apply(new Slice(layer, layer.samples(), method), job)));
        }
        DatedSamples table = dated.get().table;
        return mapDated(
                dated.get(),
                (moment, part) -> work.apply(sliceOf(table, moment, part.part(0, 0.2)), part.part(0.2, 1)),
                job);
    }

    private Slice sliceOf(DatedSamples table, int moment, Job job) {
        Samples readings = table.samples().get(moment);
        Samples completed = layer.cached(
                "moment " + moment,
                Samples.class,
                () -> table.series().completed(moment, job),
                (long) MemoryEstimates.SAMPLE * layer.samples().size());
        if (completed.size() > readings.size()) {
            job.count(ESTIMATED, completed.size() - readings.size());
        }
        return new Slice(layer.with(completed, "moment " + moment), readings, method);
    }

    /** The cross-validation of each moment. {@code data} is the {@link #layer}, with any vertical scale. */
    public List<Optional<CrossValidation>> crossValidate(SampleLayer data, Job job) {
        data.claimSubsetFits(method, job);
        Job naming = data.namingPlaces(job);
        return dated.isEmpty()
                ? List.of(Optional.of(CrossValidation.of(method, data.samples(), naming)))
                : mapDated(dated.get(), dated.get().table.series()::crossValidate, naming);
    }

    private <T> List<Optional<T>> mapDated(Dated dated, BiFunction<Integer, Job, T> work, Job job) {
        List<Moment> times = times();
        int fewest = Math.max(Timeline.MIN_READINGS, dated.table.typicalSize() / SPARSE_RATIO);
        MomentLogs logs = new MomentLogs();
        List<Optional<T>> results = new ArrayList<>();
        for (Moment time : times) {
            Job part = logs.jobFor(
                    time, job.part((double) results.size() / times.size(), (results.size() + 1.0) / times.size()));
            int moment = Collections.binarySearch(dated.table.moments(), time);
            int readings = moment < 0 ? 0 : dated.table.samples().get(moment).size();
            part.report("readings", readings);
            results.add(attempt(time, readings, fewest, () -> work.apply(moment, part), part));
        }
        logs.sendTo(job);
        if (logs.total(ESTIMATED) > 0) {
            job.note(
                    "Estimated %,d missing readings from other moments. To switch that off, give the method persistence=0.",
                    logs.total(ESTIMATED));
        }
        if (results.stream().allMatch(Optional::isEmpty)) {
            throw new NothingToDrawException(
                    new BadInputException("%s has too few readings for a surface. Choose other times.", times.get(0)));
        }
        job.reportMethod(reportedMethod());
        job.report("moments", logs.members());
        return results;
    }

    /** A method may fail for lack of readings, which need not cost the other moments their results. */
    private static <T> Optional<T> attempt(Moment time, int readings, int fewest, Supplier<T> work, Job job) {
        if (readings == 0) {
            job.warn("There are no readings, so there are no values.");
            return Optional.empty();
        }
        try {
            T result = work.get();
            if (readings < fewest) {
                job.warn("There are few readings, so the values are uncertain: only %,d.", readings);
            }
            return Optional.of(result);
        } catch (BadInputException | NothingToDrawException e) {
            if (readings >= fewest) {
                BadInputException dated = new BadInputException("%s: %s", time, String.valueOf(e.getMessage()));
                throw e instanceof NothingToDrawException ? new NothingToDrawException(dated) : dated;
            }
            job.warn("Too few readings for this method, so there are no values. %s", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /**
     * The features of a layer with more attributes. With {@code timeAttr} each is repeated for every moment, and gains {@code time}.
     *
     * @param work gives the attributes of the feature with an index, at its moment
     */
    public SimpleFeatureCollection rows(
            AuxiliaryLayer features,
            List<Map.Entry<String, Class<?>>> added,
            BiFunction<Slice, Job, IntFunction<? extends List<?>>> work,
            Job job) {
        return dated.isEmpty()
                ? features.with(added, map(work, job).get(0).orElseThrow(), job)
                : new MomentRows(features, times(), job).with(added, map(work, job), job);
    }
}
