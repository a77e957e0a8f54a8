package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.zone.ZonedField;

/** Fits each zone to its own samples, with the bounds of the whole survey and what it shows of a covariate. */
final class SeparateFits {

    /** With fewer samples, a fitted slope extrapolates wildly across a zone. {@code auto} makes no search below this either. */
    private static final int MIN_SAMPLES = 12;

    private static final Method SPARSE_FALLBACK = Method.parse("idw");

    /** The number of zones that a note lists by number. */
    private static final int MAX_LISTED = 10;

    private SeparateFits() {}

    /** The fit of each zone that has members, by its number. */
    static Map<Integer, ZonedField.Part> of(Method requested, Samples samples, List<List<Integer>> members, Job job) {
        Method method = requested.withBoundsFor(samples, job.part(0, 0));
        Method fallback = SPARSE_FALLBACK.withBoundsOf(method);

        FitProblem survey = method.interpolator.forParts(samples.problem, job.part(0, 0));
        int zones = members.size();
        Map<Integer, ZonedField.Part> fits = new HashMap<>();
        List<Integer> sparse = new ArrayList<>();
        List<Integer> empty = new ArrayList<>();
        for (int zone = 0; zone < zones; zone++) {
            if (members.get(zone).isEmpty()) {
                empty.add(zone);
                continue;
            }
            Job part = job.part((double) zone / zones, (zone + 1.0) / zones);
            FitProblem own = survey.subset(
                    members.get(zone).stream().mapToInt(Integer::intValue).toArray(), part.part(0, 0.1));
            // The fallback would not honour lines.
            boolean isSparse = own.samples().size() < MIN_SAMPLES
                    && own.constraints().kindsOfLines().isEmpty();
            try {
                fits.put(
                        zone,
                        new ZonedField.Part(
                                own, (isSparse ? fallback : method).interpolator.fit(own, part.part(0.1, 1))));
            } catch (BadInputException e) {
                throw new BadInputException("Zone %d: %s", zone + 1, String.valueOf(e.getMessage()));
            }
            if (isSparse) {
                sparse.add(zone);
            }
        }
        if (fits.isEmpty()) {
            throw new BadInputException(
                    "No zone contains a sample. Check the CRS and axis order of the zones and the samples.");
        }
        report(
                sparse,
                zones,
                "sparseZones",
                "contain fewer than " + MIN_SAMPLES + " samples, and use inverse distance weighting",
                job);
        report(empty, zones, "emptyZones", "contain no sample, and get no values", job);
        return fits;
    }

    private static void report(List<Integer> affected, int zones, String count, String what, Job job) {
        if (!affected.isEmpty()) {
            String first = affected.stream()
                    .limit(MAX_LISTED)
                    .map(zone -> String.valueOf(zone + 1))
                    .collect(Collectors.joining(", "));
            job.count(count, affected.size());
            job.warn(
                    "%,d of %,d zones %s (features %s%s).",
                    affected.size(), zones, what, first, affected.size() > MAX_LISTED ? ", ..." : "");
        }
    }
}
