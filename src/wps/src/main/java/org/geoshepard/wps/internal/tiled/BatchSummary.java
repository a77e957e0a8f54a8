package org.geoshepard.wps.internal.tiled;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.coverage.Sentinels;
import org.geoshepard.wps.internal.sample.EqualValues;
import org.geoshepard.wps.internal.sample.Quantity;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleValues;
import org.geoshepard.wps.internal.sample.Vertices;

/**
 * What reading a batch of {@link PointRows} has shown, for the checks that need the whole survey.
 *
 * @param isZ whether the values are the z of the geometry
 * @param alternatives a sentence that lists the numeric attributes
 * @param zeroZ the warning that z is 0 throughout while attributes vary, or empty
 */
public record BatchSummary(
        int features,
        int samples,
        Map<Vertices.Skip, Integer> skipped,
        Sentinels sentinels,
        boolean isZ,
        boolean isHeight,
        String alternatives,
        String zeroZ)
        implements Serializable {

    static BatchSummary of(Vertices vertices, SampleValues values) {
        Map<Vertices.Skip, Integer> skipped = new EnumMap<>(Vertices.Skip.class);
        Arrays.stream(Vertices.Skip.values()).forEach(reason -> skipped.put(reason, vertices.skipped(reason)));
        Sentinels sentinels = new Sentinels();
        Arrays.stream(vertices.values()).forEach(sentinels::add);
        return new BatchSummary(
                vertices.features(),
                vertices.size(),
                skipped,
                sentinels,
                values.isZ(),
                vertices.size() > 0
                        && Quantity.of(List.of(vertices), false, true).isHeight(),
                values.alternatives(),
                EqualValues.warningOn(vertices).orElse(""));
    }

    /** Reports what all batches have read and skipped, and returns the values that are missing, with any sentinels. */
    public static NoData report(List<BatchSummary> batches, NoData given, Job job) {
        job.count("features", batches.stream().mapToLong(BatchSummary::features).sum());
        for (Vertices.Skip reason : Vertices.Skip.values()) {
            reason.report(
                    batches.stream()
                            .mapToLong(batch -> batch.skipped.getOrDefault(reason, 0))
                            .sum(),
                    job);
        }
        Sentinels sentinels = new Sentinels();
        batches.forEach(batch -> sentinels.merge(batch.sentinels));
        return given.withDetected(sentinels, SampleInputs.DATA.name(), job);
    }

    /** Reports a z of 0 or values that are all equal, given the range of those that remain. */
    public static void reportEqualValues(List<BatchSummary> batches, double min, double max, Job job) {
        Optional<String> warning = batches.stream()
                .map(BatchSummary::zeroZ)
                .filter(text -> !text.isEmpty())
                .findFirst();
        if (warning.isPresent()) {
            job.warn("%s", warning.get());
        } else if (min == max) {
            EqualValues.report(min, batches.stream().allMatch(batch -> batch.isZ || batch.samples == 0), job);
        }
    }
}
