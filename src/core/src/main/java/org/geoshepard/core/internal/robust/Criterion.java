package org.geoshepard.core.internal.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.robust.Spike.Support;

/**
 * Decides which spikes are blunders, in one survey.
 *
 * @param threshold the studentised residual above which a spike is one
 * @param minDeviation the least standard deviation that is assumed, so that a bump on quiet ground is none
 */
public record Criterion(double threshold, double minDeviation) {

    /**
     * The score at which a single spike can be a blunder. Of some 400 clean surveys of terrain and climate, one loses a
     * sample to it.
     */
    private static final double GROSS = 16;

    /** The lowest threshold. Rough terrain has a real sample above it in every few thousand. */
    static final double MIN_THRESHOLD = 6;

    /** The thresholds that are tried. */
    private static final double[] THRESHOLDS = {MIN_THRESHOLD, 7, 8, 10, 12, 14, GROSS, 24, 32, 64, 128, 256, 1024};

    /** The criterion that some options pin, if they do. */
    static Optional<Criterion> of(Options options) {
        OptionalDouble threshold = options.number("threshold", value -> value >= MIN_THRESHOLD, "6 or more");
        OptionalDouble deviation = options.positive("deviation");
        if (threshold.isPresent() != deviation.isPresent()) {
            throw new BadInputException(
                    "The options threshold and deviation pin the test for blunders together. Give both, or neither.");
        }
        return threshold.stream()
                .mapToObj(given -> new Criterion(given, deviation.getAsDouble()))
                .findAny();
    }

    String options() {
        return ":threshold=" + Options.format(threshold) + ":deviation=" + Options.format(minDeviation);
    }

    /**
     * The lowest threshold beyond which the spikes are not just the tail of the survey. Natural tails thin out so fast
     * that more spikes score between half a threshold and the threshold than beyond it. Spikes with support show what the
     * ground can do, and count as tail at any size. Blunders must outnumber the tail, and the smaller they are, by the
     * more: by 1 at a score of 16, by 4 at 8, and by 8 at 6.
     */
    static Optional<Criterion> separating(List<Spike> spikes, double minDeviation) {
        return Arrays.stream(THRESHOLDS)
                .filter(threshold -> {
                    long beyond = spikes.stream()
                            .filter(spike -> spike.support() == Support.NONE && spike.score(minDeviation) > threshold)
                            .count();
                    long tail = spikes.stream()
                                    .filter(spike -> spike.score(minDeviation) > threshold / 2)
                                    .count()
                            - beyond;
                    return beyond - tail >= Math.pow(GROSS / threshold, 2);
                })
                .mapToObj(threshold -> new Criterion(threshold, minDeviation))
                .findFirst();
    }

    /**
     * A threshold below {@link #GROSS} shows that the survey has several blunders. A spike far above it is then more
     * likely one of an adjacent pair than a tower, and more likely a blunder than a storm.
     */
    boolean rejects(Spike spike) {
        if (threshold < GROSS && spike.rawScore(minDeviation) > Math.max(GROSS, Math.pow(threshold / 2, 2))) {
            return spike.support() != Support.FIRM;
        }
        return spike.support() == Support.NONE && spike.score(minDeviation) > threshold;
    }

    /** The least residual that a blunder can have. */
    double minResidual() {
        return threshold * minDeviation;
    }
}
