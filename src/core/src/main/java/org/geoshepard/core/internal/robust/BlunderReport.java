package org.geoshepard.core.internal.robust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Places;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;

/** Tells the user which samples were taken for blunders. */
final class BlunderReport {

    /** The report lists only the largest, as dense LiDAR may have a million. */
    private static final int MAX_LISTED = 1000;

    private static final int MAX_NAMED = 3;

    private static final List<String> AXES = List.of("x", "y", "z");

    /** Values are given to this many digits, which hides the round-off of averages. */
    private static final MathContext VALUE_DIGITS = new MathContext(12);

    private static final MathContext EXPECTED_DIGITS = new MathContext(6);

    private final IndexedSamples samples;
    private final List<Spike> blunders;
    private final Job job;

    BlunderReport(IndexedSamples samples, List<Spike> blunders, Job job) {
        this.samples = samples;
        this.blunders = blunders.stream()
                .sorted(Comparator.comparingDouble(
                        spike -> -Math.abs(samples.value(spike.sample()) - spike.expected())))
                .toList();
        this.job = job;
    }

    /** For all the blunders of a survey. */
    void list() {
        if (blunders.isEmpty()) {
            return;
        }
        job.count("blunders", blunders.size());
        job.report(
                "blunders",
                blunders.stream().limit(MAX_LISTED).map(this::entryOf).toList());
        job.warn(
                "Gave no weight to %,d of the %,d samples, which look like blunders: %s. The report lists them. To keep every sample, use auto:robust=false.",
                blunders.size(), samples.count(), largest());
    }

    /** For those in a subset of a survey that no one machine holds. */
    void giveExamples() {
        job.warn(
                "Samples that look like blunders get no weight, and are not counted. Examples: %s. To keep every sample, use auto:robust=false.",
                largest());
    }

    private String largest() {
        return blunders.stream()
                        .limit(MAX_NAMED)
                        .map(blunder -> String.format(
                                Locale.ROOT,
                                "%s%s at %s (expected %s)",
                                Options.format(valueOf(blunder)),
                                readingsOf(blunder) > 1 ? ", the mean of " + readingsOf(blunder) + " readings," : "",
                                Places.describe(samples.points().get(blunder.sample()), samples.metric(), job),
                                Options.format(expectedAt(blunder))))
                        .collect(Collectors.joining("; "))
                + (blunders.size() > MAX_NAMED ? "; and smaller ones" : "");
    }

    private Map<String, Object> entryOf(Spike blunder) {
        Map<String, Object> entry = new LinkedHashMap<>();
        List<BigDecimal> place = Places.coordinatesOf(samples.points().get(blunder.sample()), samples.metric(), job);
        for (int axis = 0; axis < place.size(); axis++) {
            entry.put(AXES.get(axis), place.get(axis).doubleValue());
        }
        entry.put("value", valueOf(blunder));
        if (readingsOf(blunder) > 1) {
            entry.put("readings", readingsOf(blunder));
        }
        entry.put("expected", expectedAt(blunder));
        return entry;
    }

    /** The mean of several is not in the user's file. */
    private long readingsOf(Spike blunder) {
        return Math.round(samples.columns().count(blunder.sample()));
    }

    private double valueOf(Spike blunder) {
        return new BigDecimal(samples.measured(blunder.sample()), VALUE_DIGITS).doubleValue();
    }

    /** With any drift that was subtracted from the values. */
    private double expectedAt(Spike blunder) {
        double drift = samples.measured(blunder.sample()) - samples.value(blunder.sample());
        return new BigDecimal(blunder.expected() + drift, EXPECTED_DIGITS).doubleValue();
    }
}
