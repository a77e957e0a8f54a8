package org.geoshepard.core.internal.robust;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;

/**
 * Decides which spikes are blunders, in one survey.
 *
 * @param threshold the studentised residual above which a spike is one
 * @param minDeviation the least standard deviation that is assumed, so that a bump on quiet ground is none
 */
public record Criterion(double threshold, double minDeviation) {

    /**
     * The score at which a single spike can be a blunder. Of some 400 clean surveys of terrain and climate, one in a hundred loses a sample to it.
     */
    private static final double GROSS = 16;

    /** The lowest threshold. Rough terrain has a real sample above it in every few thousand. */
    static final double MIN_THRESHOLD = 6;

    /** The thresholds that are tried. Beside a cliff in exact values, even a real sample can score a million. */
    private static final double[] THRESHOLDS = DoubleStream.concat(
                    DoubleStream.of(MIN_THRESHOLD, 7, 8, 10, 12, 14, GROSS, 24),
                    DoubleStream.iterate(32, score -> score < 1e8, score -> 2 * score))
            .toArray();

    /** A threshold is not raised beyond this, as adjacent pairs of blunders would then be kept. */
    private static final double MAX_RAISED = 10;

    /** The tail starts at this fraction of a threshold. With 0.5, ten blunders of 8 to 16 deviations in 2,000 heights were kept. */
    static final double TAIL = 0.6;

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
     * that more spikes score a little below a threshold than beyond it. Blunders must outnumber the tail, and the smaller they
     * are, by the more: by 1 at a score of 16, by 4 at 8, and by 8 at 6. A higher threshold is taken if they
     * outnumber it by more there, so that gross blunders do not condemn the real samples just above the lowest.
     */
    static Optional<Criterion> separating(List<Spike> spikes, double minDeviation) {
        Optional<Criterion> best = Optional.empty();
        double most = 0;
        for (double threshold : THRESHOLDS) {
            Criterion criterion = new Criterion(threshold, minDeviation);
            double votes = spikes.stream().mapToDouble(criterion::voteOf).sum();
            if (votes > most && votes >= Math.pow(GROSS / threshold, 2)) {
                best = Optional.of(criterion);
                most = votes;
            }
            if (best.isPresent() && threshold >= MAX_RAISED) {
                break;
            }
        }
        return best;
    }

    /** Spikes with support show what the ground can do, and count as tail at any size. A pair counts once. */
    private double voteOf(Spike spike) {
        double score = spike.score(minDeviation);
        if (score <= threshold) {
            return score > TAIL * threshold ? -1 : 0;
        }
        return switch (spike.support()) {
            case NONE -> 1;
            case SLIGHT -> -0.5;
            case FIRM -> -1;
        };
    }

    /**
     * A threshold below {@link #GROSS} shows that the survey has several blunders. A spike far above it is then more
     * likely one of an adjacent pair than a tower.
     */
    boolean rejects(Spike spike) {
        double score = spike.score(minDeviation);
        return switch (spike.support()) {
            case NONE -> score > threshold;
            case SLIGHT -> threshold < GROSS && score > Math.max(GROSS, Math.pow(threshold / 2, 2));
            case FIRM -> false;
        };
    }

    /** The least residual that a blunder can have. */
    double minResidual() {
        return threshold * minDeviation;
    }
}
