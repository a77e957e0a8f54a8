package org.geoshepard.wps.internal.feature;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.ZoneErrors;
import org.geoshepard.core.surface.ZoneStatistics;
import org.geotools.api.feature.type.AttributeDescriptor;

/** Warns of the zones whose means are not to be trusted, by name where their layer has one. */
public final class ZoneWarnings {
    private static final int MAX_NAMED = 10;

    /** The attributes that may name a zone, in the order of preference. */
    private static final List<Pattern> NAMES = Stream.of(
                    "name", "name.*|.*name", "admin|country|label|title|nom|nombre")
            .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE))
            .toList();

    private final AuxiliaryLayer layer;
    private final Optional<String> nameAttribute;

    /** The greatest distance of each remote zone, and the greatest fraction without values of each that lacks any. */
    private final Map<Integer, Double> remote = new TreeMap<>();

    private final Map<Integer, Double> incomplete = new TreeMap<>();

    public ZoneWarnings(AuxiliaryLayer layer) {
        this.layer = layer;
        this.nameAttribute = NAMES.stream()
                .flatMap(names -> layer.schema().getAttributeDescriptors().stream()
                        .filter(attribute -> attribute.getType().getBinding() == String.class)
                        .map(AttributeDescriptor::getLocalName)
                        .filter(names.asMatchPredicate()))
                .findFirst();
    }

    /** Takes in the zones of one surface. */
    public void add(List<ZoneStatistics> statistics, ZoneErrors errors) {
        for (int zone = 0; zone < statistics.size(); zone++) {
            if (errors.isRemote(zone)) {
                remote.merge(zone, errors.distance(zone), Math::max);
            }
            if (statistics.get(zone).coverage() < 1) {
                incomplete.merge(zone, 1 - statistics.get(zone).coverage(), Math::max);
            }
        }
    }

    public void report(Job job) {
        int zones = layer.features().size();
        if (!remote.isEmpty()) {
            job.count("remoteZones", remote.size());
            job.warn(
                    "%,d of %,d zones lie far from any sample, so their values are extrapolated and may be wrong by more than their error: %s. Add samples there, or leave them out.",
                    remote.size(),
                    zones,
                    list(remote, metres -> metres < 10_000 ? whole(metres, "m") : whole(metres / 1000, "km")));
        }
        if (!incomplete.isEmpty()) {
            job.count("incompleteZones", incomplete.size());
            job.warn(
                    "The covariate has no values in some or all of %,d of %,d zones, and their statistics leave that area out: %s. Give a raster that covers them.",
                    incomplete.size(), zones, list(incomplete, fraction -> whole(Math.max(1, 100 * fraction), "%")));
        }
    }

    private static String whole(double number, String unit) {
        return String.format(Locale.ROOT, "%,.0f %s", number, unit);
    }

    /** The worst first. */
    private String list(Map<Integer, Double> measures, DoubleFunction<String> format) {
        return measures.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(MAX_NAMED)
                .map(zone -> nameOf(zone.getKey()) + " (" + format.apply(zone.getValue()) + ")")
                .collect(Collectors.joining(", ", "", measures.size() > MAX_NAMED ? " and others" : ""));
    }

    private String nameOf(int zone) {
        return nameAttribute
                .map(attribute -> layer.features().get(zone).getAttribute(attribute))
                .map(Object::toString)
                .filter(name -> !name.isBlank())
                .orElse("feature " + (zone + 1));
    }
}
