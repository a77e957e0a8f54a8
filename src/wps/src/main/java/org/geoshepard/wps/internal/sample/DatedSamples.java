package org.geoshepard.wps.internal.sample;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Series;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.time.Moment;
import org.geoshepard.wps.internal.time.MomentLogs;
import org.geoshepard.wps.internal.time.Timeline;

/**
 * The readings of a dated survey by moment, with the method that was settled for them all. Immutable.
 *
 * @param fullest the moment with the most readings
 * @param moments those that have readings, in the order of the series
 */
record DatedSamples(SampleLayer fullest, List<Moment> moments, List<Samples> samples, Series series) {
    /** Pooled readings belong to series at stations if fewer than this fraction of them have a position of their own. A judgement. */
    private static final double MIN_DISTINCT = 0.6;

    /** The tiles of a map share the result, whichever of its moments they show. */
    static DatedSamples of(Survey survey, Timeline timeline, Arguments arguments, Job job) {
        Method method = SampleInputs.methodOf(arguments);
        if (!SampleLayer.isRendered(arguments)) {
            return index(survey, timeline, method, Optional.empty(), job);
        }
        String fingerprint = survey.fingerprint()
                .add(survey.extent().space().equals(Space.PLANE))
                .add(timeline.moments())
                .add(method)
                .finish();
        return SurfaceCache.get(
                List.of(fingerprint),
                DatedSamples.class,
                () -> index(survey, timeline, method, Optional.of(fingerprint), job),
                dated -> 2 * MemoryEstimates.SAMPLE * sizeOf(dated.samples));
    }

    private static DatedSamples index(
            Survey survey, Timeline timeline, Method method, Optional<String> fingerprint, Job job) {
        MomentLogs logs = new MomentLogs();
        SortedMap<Integer, Samples> indexed =
                survey.indexByMoment(moment -> logs.jobFor(timeline.moments().get(moment), job.part(0, 0)), job);
        List<Samples> samples = List.copyOf(indexed.values());
        if (timeline.isPooled()) {
            checkPooling(survey, timeline, sizeOf(samples), job);
        }
        logs.sendTo(job);
        job.count("samples", sizeOf(samples));
        job.count("moments", samples.size());
        Samples fullest = Collections.max(samples, Comparator.comparingInt(Samples::size));
        job.claim(
                2 * MemoryEstimates.SAMPLE * sizeOf(samples) + method.bytesPerSample() * fullest.size(),
                "the stations of all moments");
        return new DatedSamples(
                new SampleLayer(fullest, survey.extent(), survey.quantity(), fingerprint, survey.sinks()),
                indexed.keySet().stream().map(timeline.moments()::get).toList(),
                samples,
                Series.of(samples, method, job.part("Choosing a method for all moments", 0, 1)));
    }

    private static void checkPooling(Survey survey, Timeline timeline, long distinct, Job job) {
        Moment example = timeline.wanted().stream()
                .filter(moment -> timeline.indexOf(moment) >= 0)
                .findFirst()
                .orElseThrow();
        List<Moment> times = timeline.timesIn(example);
        if (!timeline.isScattered()
                && distinct
                        < MIN_DISTINCT
                                * survey.layers().stream()
                                        .mapToLong(Vertices::size)
                                        .sum()) {
            throw new BadInputException(
                    "times has %s, in which stations have several readings that could be summed or averaged. Do that first, or give a range such as %s/%s for a surface at each time.",
                    example, times.get(0), times.get(times.size() - 1));
        }
        job.note("Pooled the readings of each period, such as %s, as if they were simultaneous.", example);
    }

    private static long sizeOf(List<Samples> samples) {
        return samples.stream().mapToLong(Samples::size).sum();
    }

    /** The median number of readings at a moment. */
    int typicalSize() {
        return samples.stream().mapToInt(Samples::size).sorted().toArray()[samples.size() / 2];
    }
}
