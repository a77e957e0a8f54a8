package org.geoshepard.core.surface;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.geoshepard.core.internal.function.Scratch;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.zone.Zone;
import org.geoshepard.core.internal.zone.ZoneIndex;
import org.geoshepard.core.internal.zone.ZonedField;
import org.locationtech.jts.geom.Geometry;

/**
 * Areas on the sphere, such as countries or basins, numbered from 0. They may overlap, have holes, be invalid, cross
 * the antimeridian or enclose a pole. Immutable.
 */
public final class Zones {

    /**
     * With fewer samples, a fitted slope extrapolates wildly across a zone. {@code auto} makes no search below this
     * either.
     */
    private static final int MIN_SAMPLES = 12;

    private static final Method SPARSE_FALLBACK = Method.parse("idw");

    /** The number of zones that a note lists by number. */
    private static final int MAX_LISTED = 10;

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
        List<List<Integer>> members = membersOf(samples);
        Map<Integer, ScalarField> fields = new HashMap<>();
        List<Integer> sparse = new ArrayList<>();
        List<Integer> empty = new ArrayList<>();
        for (int zone = 0; zone < zones.size(); zone++) {
            if (members.get(zone).isEmpty()) {
                empty.add(zone);
                continue;
            }
            Job part = job.part((double) zone / zones.size(), (zone + 1.0) / zones.size());
            Samples own = samples.subset(
                    members.get(zone).stream().mapToInt(Integer::intValue).toArray(), part.part(0, 0.1));
            boolean isSparse = own.size() < MIN_SAMPLES;
            try {
                fields.put(zone, (isSparse ? SPARSE_FALLBACK : method).fit(own, part.part(0.1, 1)).field);
            } catch (BadInputException e) {
                throw new BadInputException("Zone %d: %s", zone + 1, String.valueOf(e.getMessage()));
            }
            if (isSparse) {
                sparse.add(zone);
            }
        }
        if (fields.isEmpty()) {
            throw new BadInputException(
                    "No zone contains a sample. Check the CRS and axis order of the zones and the samples.");
        }
        report(sparse, "sparseZones", "contain fewer than " + MIN_SAMPLES + " samples, and use inverse distance weighting", job);
        report(empty, "emptyZones", "contain no sample, and get no values", job);
        return new Surface(samples.space, new Interpolator.Fitted(new ZonedField(index, fields), method.toString()));
    }

    private void report(List<Integer> affected, String count, String what, Job job) {
        if (!affected.isEmpty()) {
            String first = affected.stream()
                    .limit(MAX_LISTED)
                    .map(zone -> String.valueOf(zone + 1))
                    .collect(Collectors.joining(", "));
            job.count(count, affected.size());
            job.warn(
"%,d of %,d zones %s (features %s%s).",
                    affected.size(), zones.size(), what, first, affected.size() > MAX_LISTED ? ", ..." : "");
        }
    }

    /** The statistics of a surface over each zone. If these zones were fitted separately, each uses its own fit. */
    public List<ZoneSummary> summarise(Surface surface, Samples samples, Job job) {
        List<List<Integer>> members = membersOf(samples);
        ZoneSummary[] summaries = new ZoneSummary[zones.size()];
        Arrays.fill(summaries, ZoneSummary.NONE);
        IntFunction<@Nullable ScalarField> fields = surface.field instanceof ZonedField zoned && zoned.index().equals(index)
                ? zoned.fields()::get
                : zone -> surface.field;
        // A large zone takes too long for one item of a parallel loop, which cannot be cancelled.
        IntPredicate isSmall = zone -> zones.get(zone).parts().stream().allMatch(part -> ZoneTally.isSmall(part, samples));
        int[] large = IntStream.range(0, zones.size()).filter(isSmall.negate()).toArray();
        double split = 1 - (double) large.length / Math.max(1, zones.size());
        job.part(0, split).forEachWith(zones.size(), () -> {
            Scratch scratch = new Scratch();
            return zone -> {
                ScalarField field = fields.apply(zone);
                if (field != null && isSmall.test(zone)) {
                    summaries[zone] = new ZoneTally(field, samples, scratch, () -> {}).over(zones.get(zone), members.get(zone));
                }
            };
        });
        Scratch scratch = new Scratch();
        for (int i = 0; i < large.length; i++) {
            double done = split + (1 - split) * i / large.length;
            ScalarField field = fields.apply(large[i]);
            if (field != null) {
                summaries[large[i]] = new ZoneTally(field, samples, scratch, () -> job.progress(done))
                        .over(zones.get(large[i]), members.get(large[i]));
            }
        }
        return List.of(summaries);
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
