package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.zone.Zone;
import org.geoshepard.core.internal.zone.ZoneIndex;
import org.geoshepard.core.internal.zone.ZonedField;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * Areas on the sphere, such as countries or basins, numbered from 0. They may overlap, have holes, be invalid, cross
 * the antimeridian or enclose a pole. Immutable.
 */
public final class Zones {

    /** Enough for the loops over positions to be vectorised. Like the next constant, it affects speed only. */
    private static final int SMALL_ZONES_PER_BATCH = 128;

    private static final int HILBERT_LEVEL = 12;

    /** The dense quadrature takes about a millisecond for a small part, so up to this many are not worth approximating. */
    private static final int MAX_EXACT_SMALL_PARTS = 1000;

    private final List<Zone> zones;
    private final ZoneIndex index;

    private Zones(List<Zone> zones) {
        this.zones = zones;
        this.index = new ZoneIndex(zones);
    }

    /** From geometries in degrees of longitude and latitude. One without polygons is a zone without area. */
    public static Zones of(List<Geometry> geometries, Job job) {
        Zone[] zones = new Zone[geometries.size()];
        job.forEach(zones.length, i -> zones[i] = new Zone(geometries.get(i)));
        return new Zones(List.of(zones));
    }

    /** A zone's area on an ellipsoid, in the square of the radius's unit. */
    public double area(int zone, double equatorialRadius, double flattening) {
        return equatorialRadius
                * equatorialRadius
                * zones.get(zone).parts().stream()
                        .mapToDouble(part -> Zone.areaOf(part, flattening))
                        .sum();
    }

    /** Keeps the locations in any zone. */
    public Locator footprint() {
        return Footprints.mask(
                Space.sphere(1), () -> position -> index.at(position).findAny().isPresent());
    }

    /**
     * Fits each zone from its own samples. A zone with too few for a stable fit gets inverse distance weighting, and
     * one with none gets no values. Both are reported to the job.
     */
    public Surface fitSeparately(Method method, Samples samples, Job job) {
        ZonedField field = new ZonedField(index, SeparateFits.of(method, samples, membersOf(samples), job));
        return new Surface(samples.space, new Solver.Fitted(field, method.toString()));
    }

    Zone get(int zone) {
        return zones.get(zone);
    }

    /** The fit of each zone, if the surface was fitted separately to these. */
    Optional<Map<Integer, ZonedField.Part>> separateFitsOf(Surface surface) {
        return surface.field instanceof ZonedField zoned && zoned.index().equals(index)
                ? Optional.of(zoned.fits())
                : Optional.empty();
    }

    /** The statistics of a surface over each zone. If these zones were fitted separately, each uses its own fit. */
    public List<ZoneSummary> summarise(Surface surface, Samples samples, Job job) {
        return statisticsOf(surface, samples, job).stream()
                .map(ZoneStatistics::summary)
                .toList();
    }

    /** The same, with the fraction of each zone that the surface covers. */
    @Internal
    public List<ZoneStatistics> statisticsOf(Surface surface, Samples given, Job job) {
        Samples samples = given.stationsOf(surface.method(), job.part(0, 0));
        long smallParts = zones.stream()
                .flatMap(zone -> zone.parts().stream())
                .filter(part -> ZoneTally.isSmall(part, samples))
                .count();
        return statisticsOf(surface, samples, smallParts > MAX_EXACT_SMALL_PARTS, job);
    }

    /** With {@code approximates}, a polynomial may stand in for the surface on small parts. */
    List<ZoneStatistics> statisticsOf(Surface surface, Samples samples, boolean approximates, Job job) {
        List<List<Integer>> members = membersOf(samples);
        ZoneStatistics[] statistics = new ZoneStatistics[zones.size()];
        Arrays.fill(statistics, ZoneStatistics.NONE);
        Optional<Map<Integer, ZonedField.Part>> ownFields = separateFitsOf(surface);
        IntFunction<ScalarField> fieldOf = zone -> ownFields
                .map(fits -> fits.get(zone))
                .map(ZonedField.Part::field)
                .orElse(surface.field);
        Map<Boolean, List<Integer>> bySize = IntStream.range(0, zones.size())
                .filter(zone -> !zones.get(zone).parts().isEmpty()
                        && ownFields.map(fields -> fields.containsKey(zone)).orElse(true))
                .boxed()
                .collect(
                        Collectors.partitioningBy(zone -> approximates && ZoneTally.isSmall(zones.get(zone), samples)));
        List<Integer> small = inHilbertOrder(Objects.requireNonNull(bySize.get(true)));
        List<Integer> large = Objects.requireNonNull(bySize.get(false));
        double split = 1 - (double) large.size() / Math.max(1, zones.size());

        int batchSize = ownFields.isPresent() ? 1 : SMALL_ZONES_PER_BATCH;
        job.part(0, split).forEach((small.size() + batchSize - 1) / batchSize, i -> {
            List<Integer> batch = small.subList(i * batchSize, Math.min(small.size(), (i + 1) * batchSize));
            ZoneTally tally = new ZoneTally(fieldOf.apply(batch.get(0)), samples, approximates, () -> {});
            tally.prefetch(batch.stream().map(zones::get).toList());
            batch.forEach(zone -> statistics[zone] = tally.over(zones.get(zone), members.get(zone)));
        });
        // A large zone takes too long for one item of a parallel loop, which cannot be cancelled.
        for (int i = 0; i < large.size(); i++) {
            int zone = large.get(i);
            double done = split + (1 - split) * i / large.size();
            statistics[zone] = new ZoneTally(fieldOf.apply(zone), samples, approximates, () -> job.progress(done))
                    .over(zones.get(zone), members.get(zone));
        }
        return List.of(statistics);
    }

    /** So that consecutive zones lie in the same patches of a surface. Each must have a part. */
    private List<Integer> inHilbertOrder(List<Integer> numbers) {
        IntFunction<Envelope> boxOf = zone -> zones.get(zone).parts().get(0).getEnvelopeInternal();
        Envelope extent = new Envelope();
        numbers.forEach(zone -> extent.expandToInclude(boxOf.apply(zone)));
        HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, extent);
        int[] codes = new int[zones.size()];
        numbers.forEach(zone -> codes[zone] = curve.encode(boxOf.apply(zone)));
        return numbers.stream()
                .sorted(Comparator.comparingInt(zone -> codes[zone]))
                .toList();
    }

    private List<List<Integer>> membersOf(Samples samples) {
        if (samples.space.metric.curvature() == 0) {
            throw new IllegalArgumentException("Zones need samples on a sphere.");
        }
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(zones.size())
                .toList();
        IntStream.range(0, samples.size())
                .forEach(sample -> index.at(samples.indexed().points().get(sample))
                        .forEach(zone -> members.get(zone).add(sample)));
        return members;
    }
}
