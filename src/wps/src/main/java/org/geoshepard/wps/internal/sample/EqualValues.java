package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;

/** Reports samples whose values are all equal. Many programs write a z of 0 where they have none, and keep the heights in an attribute. */
public final class EqualValues {
    private EqualValues() {}

    static void report(List<Vertices> layers, Job job) {
        layers.stream()
                .flatMap(layer -> warningOn(layer).stream())
                .findFirst()
                .ifPresentOrElse(warning -> job.warn("%s", warning), () -> {
                    List<Vertices> filled =
                            layers.stream().filter(layer -> layer.size() > 0).toList();
                    double first = filled.get(0).values()[0];
                    if (filled.stream().allMatch(layer -> isConstant(layer, first))) {
                        report(
                                first,
                                filled.stream()
                                        .allMatch(
                                                layer -> layer.layer().values().isZ()),
                                job);
                    }
                });
    }

    /** The warning on a layer whose z is 0 throughout, if it has attributes that vary. */
    public static Optional<String> warningOn(Vertices vertices) {
        DataLayer layer = vertices.layer();
        boolean isZeroZ = vertices.size() > 0 && layer.values().isZ() && isConstant(vertices, 0);
        List<String> varying = isZeroZ ? layer.values().varyingIn(layer.features()) : List.of();
        return varying.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        "All values of %s are equal, as its z is 0 throughout. Name the attribute that holds them with valueAttr. Attributes that vary: %s.",
                        layer.name(), String.join(", ", varying)));
    }

    /** For a survey that has only this value, and no layer with a {@linkplain #warningOn warning}. */
    public static void report(double value, boolean isZ, Job job) {
        if (isZ && value == 0) {
            job.warn(
                    "All values are equal, as z is 0 throughout. Give samples with heights, or name an attribute with valueAttr.");
        } else {
            job.note("All values are equal, at %s.", DataLayer.plain(value));
        }
    }

    private static boolean isConstant(Vertices layer, double value) {
        return Arrays.stream(layer.values()).allMatch(each -> each == value);
    }
}
