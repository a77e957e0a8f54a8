package org.geoshepard.core.internal.robust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleStatistics;
import org.geoshepard.core.internal.problem.FitProblem;

/** Picks the samples by which a large survey is judged. They lie in runs of the canonical order, one at each probe. */
final class SpotCheck {

    /** The samples of each run that are examined in full. */
    private static final int EXAMINED = 16;

    /** The samples of each run that are only compared with the one before and the one after. */
    private static final int SCANNED = 128;

    /** So many runs each give their highest peak. */
    private static final int PEAKS = 32;

    /** A sample, with the smaller of its rises over the two beside it, in mean steps of its run. */
    private record Peak(long rank, float prominence) {}

    private final IndexedSamples samples;
    private final long[] starts;
    private final long[] peaks;
    private final long[] steepPairs;

    SpotCheck(FitProblem problem) {
        this.samples = problem.samples();
        this.starts = new long[problem.spacing().size()];
        Arrays.setAll(starts, run -> (long) ((run + 0.5) * (samples.count() - SCANNED) / starts.length));
        this.peaks = Arrays.stream(starts)
                .mapToObj(this::highestPeakFrom)
                .sorted(Comparator.comparingDouble(peak -> -peak.prominence))
                .limit(PEAKS)
                .mapToLong(Peak::rank)
                .toArray();
        this.steepPairs = samples.statistics()
                .steepestPairs(SampleStatistics.MAX_STEEP_PAIRS)
                .flatMap(rank -> LongStream.of(rank, rank + 1))
                .toArray();
    }

    private Peak highestPeakFrom(long start) {
        double[] values = new double[SCANNED];
        Arrays.setAll(values, i -> samples.value(samples.sampleAt(start + i)));
        int highest = 0;
        double max = 0;
        double steps = 0;
        for (int i = 1; i < SCANNED - 1; i++) {
            double before = values[i] - values[i - 1];
            double after = values[i] - values[i + 1];
            double rise = before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
            if (rise > max) {
                max = rise;
                highest = i;
            }
            steps += Math.abs(before);
        }
        // In single precision, so that round-off breaks no ties.
        return new Peak(start + highest, max == 0 ? 0 : (float) (SCANNED * max / steps));
    }

    /** The samples that stand out most in their runs. */
    int[] peaks() {
        return samplesAt(Arrays.stream(peaks));
    }

    /** The steepest pairs of the whole survey, which hold its grossest blunders however rare they are. */
    int[] steepPairs() {
        return samplesAt(Arrays.stream(steepPairs));
    }

    /** Both of those, and enough other samples to show the tail of the survey. */
    int[] examined() {
        LongStream runs = Arrays.stream(starts).flatMap(start -> LongStream.range(start, start + EXAMINED));
        return samplesAt(LongStream.concat(runs, Stream.of(peaks, steepPairs).flatMapToLong(Arrays::stream)));
    }

    private int[] samplesAt(LongStream ranks) {
        return ranks.sorted().distinct().mapToInt(samples::sampleAt).toArray();
    }
}
