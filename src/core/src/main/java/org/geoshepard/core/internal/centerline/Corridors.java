package org.geoshepard.core.internal.centerline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.Smoothstep;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Line;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestSegment;
import org.geoshepard.core.internal.kernel.Multiquadric;

/**
 * The ground that belongs to each centerline: that within its reach and between its ends, unless it is much nearer to
 * another line or densely sampled. Immutable.
 */
final class Corridors {
    /** The strength by a line's share of the nearness of all. Two lines overlap in the middle quarter between them. */
    private static final Smoothstep OWN_SIDE = new Smoothstep(0.2, 0.4);

    /** How far a corridor fades beyond a free end of its line, in reaches. */
    private static final double MAX_FADE = 0.5;

    /** The length of the fade where a line ends on another, in reaches. It stops there, and leaves the far bank whole. */
    private static final double MIN_FADE = 0.125;

    /** The core radius of the kernel, in steps or in the shrunk spacing of the sections, whichever is less. */
    private static final double CORE = 0.25;

    /** The same without a nugget, where a wider core would overshoot between close, noisy samples. */
    private static final double EXACT_CORE = 1e-4;

    /** Without it, the RMSE between noisy sections can be over twenty times as large. */
    private static final double NUGGET = 0.1;

    /** The ordinary fit keeps all samples if fewer would be left, as it chooses its kernel from them. */
    private static final int MIN_ORDINARY_SAMPLES = 24;

    /** The samples that a thread takes at a time. */
    private static final int BATCH = 512;

    /** A sample in a corridor. */
    record Member(int sample, double value, int line, double along, double across, double strength) {
        Member(int sample, double value, Foot foot) {
            this(
                    sample,
                    value,
                    foot.line(),
                    foot.along().value(),
                    foot.across().value(),
                    foot.strength().value());
        }
    }

    /**
     * Two factors at an end of a line, by the distance along it.
     *
     * @param strength that of its own corridor
     * @param claim how far it displaces others. A tributary leaves the river whole as it comes near.
     */
    private record End(Smoothstep strength, Smoothstep claim) {}

    private record Ends(End first, End last) {
        Jet strengthAt(Jet along) {
            return first.strength.of(along).times(last.strength.of(along));
        }

        Jet claimAt(Jet along) {
            return first.claim.of(along).times(last.claim.of(along));
        }
    }

    private final IndexedSamples samples;
    private final double reach;
    private final double spacing;
    private final ChannelCoordinates coordinates;
    private final DenseGround dense;
    private final List<Ends> ends;

    /** @param spacing that of the cross-sections */
    Corridors(IndexedSamples samples, IndexedLines lines, double reach, double spacing, Job job) {
        this.samples = samples;
        this.reach = reach;
        this.spacing = spacing;
        this.coordinates = new ChannelCoordinates(lines, reach, samples.metric(), job);
        this.dense = new DenseGround(samples, coordinates, reach, spacing, job);
        this.ends = IntStream.range(0, coordinates.lines().lines().size())
                .mapToObj(this::endsOf)
                .toList();
    }

    private Ends endsOf(int index) {
        Line line = coordinates.lines().lines().get(index);
        return new Ends(
                endAt(line.vertices().get(0), index, 0, 1),
                endAt(line.vertices().get(line.size() - 1), index, Polylines.lengthOf(line), -1));
    }

    /** @param inwards 1 if the distance along the line grows from this end, and otherwise -1 */
    private End endAt(Vector end, int line, double along, double inwards) {
        IndexedLines lines = coordinates.lines();
        NearestSegment nearest = new NearestSegment(lines);
        double room = nearest.find(end, MAX_FADE * reach, segment -> lines.lineOf(segment) != line)
                ? nearest.distance()
                : MAX_FADE * reach;
        DoubleFunction<Smoothstep> fade =
                length -> new Smoothstep(along - inwards * room, along + inwards * Math.max(0, length - room));
        return new End(fade.apply(MIN_FADE * reach), fade.apply(MAX_FADE * reach));
    }

    /** The length of the segments of the smoothed lines, below which the coordinates are practically linear. */
    double step() {
        return reach / ChannelCoordinates.STEPS_PER_REACH;
    }

    double spacing() {
        return spacing;
    }

    /** The foot of a position in each corridor that contains it. */
    List<Foot> feetOf(Vector position, boolean withDerivatives) {
        List<Foot> near = coordinates.feetOf(position, withDerivatives);
        if (near.stream().allMatch(foot -> foot.strength().value() == 0)) {
            return List.of();
        }
        Jet sparse = dense.strengthAt(position);
        List<Jet> claims = near.size() == 1
                ? List.of()
                : near.stream()
                        .map(foot -> foot.nearness().times(ends.get(foot.line()).claimAt(foot.along())))
                        .toList();
        Jet total = claims.stream().reduce(Jet.ZERO, Jet::plus);
        List<Foot> feet = new ArrayList<>(near.size());
        for (int k = 0; k < near.size(); k++) {
            Foot foot = near.get(k);
            Foot weakened = foot.weakened(sparse).weakened(ends.get(foot.line()).strengthAt(foot.along()));
            if (near.size() > 1) {
                Jet others = total.minus(claims.get(k));
                weakened = weakened.weakened(
                        OWN_SIDE.of(foot.nearness().dividedBy(foot.nearness().plus(others))));
            }
            if (weakened.strength().value() > 0) {
                feet.add(weakened);
            }
        }
        return feet;
    }

    /** The samples in each corridor that has any, by its line. */
    Map<Integer, List<Member>> members(Job job) {
        int batches = (samples.size() + BATCH - 1) / BATCH;
        List<List<Member>> found = new ArrayList<>(Collections.nCopies(batches, List.of()));
        job.forEach(
                batches,
                batch -> found.set(
                        batch,
                        IntStream.range(batch * BATCH, Math.min(samples.size(), (batch + 1) * BATCH))
                                .boxed()
                                .flatMap(sample -> feetOf(samples.points().get(sample), false).stream()
                                        .map(foot -> new Member(sample, samples.value(sample), foot)))
                                .toList()));
        return found.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Member::line, TreeMap::new, Collectors.toList()));
    }

    /**
     * The inner half of the members of each corridor, where that has its full strength. The ordinary fit does without
     * them, as it would spread the bed of a channel sideways, into pits on the floodplain and in the necks of meanders.
     */
    BitSet bedsOf(Collection<List<Member>> byCorridor) {
        BitSet beds = new BitSet();
        for (List<Member> members : byCorridor) {
            double[] distances = members.stream()
                    .mapToDouble(member -> Math.abs(member.across))
                    .sorted()
                    .toArray();
            // Just beyond the median, so that round-off does not part samples at the same distance.
            double limit = 1.001 * distances[distances.length / 2];
            members.stream()
                    .filter(member -> member.strength == 1 && Math.abs(member.across) < limit)
                    .forEach(member -> beds.set(member.sample));
        }
        return samples.size() - beds.cardinality() < MIN_ORDINARY_SAMPLES ? new BitSet() : beds;
    }

    /** Some members in the plane in which their corridor is fitted, as {@link Foot#charted} places them. */
    IndexedSamples charted(List<Member> members, double elongation, Job job) {
        Points points = new Points(members.size());
        members.forEach(member -> points.add(member.along / elongation, member.across, 0));
        double[] values = members.stream().mapToDouble(Member::value).toArray();
        int[] rows = members.stream().mapToInt(Member::sample).toArray();
        return IndexedSamples.of(Metric.PLANE, points, values, samples.columns().select(rows), job);
    }

    /**
     * The model of the fits in that plane: Hardy's multiquadric, which cannot overshoot far at a wall. Its core is small,
     * and its nugget just enough to average samples within the core. If the ordinary model interpolates, so does this,
     * with a cone at each sample.
     */
    RadialModel model(double elongation, RadialModel ordinary) {
        double length = Math.min(step(), spacing / elongation);
        return ordinary.smoothing() == 0
                ? new RadialModel(new Multiquadric(1), 1 / (EXACT_CORE * length), 0, 1)
                : new RadialModel(new Multiquadric(1), 1 / (CORE * length), NUGGET, 1);
    }
}
