package org.geoshepard.wps.internal.parameter;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads inputs that name one of a few choices, in any letter case. An absent or blank one is empty. */
public final class Choices {

    private Choices() {}

    public static <E extends Enum<E>> Optional<E> of(String input, @Nullable String text, Class<E> type) {
        if (text == null || text.isBlank()) {
            return Optional.empty();
        }
        for (E choice : type.getEnumConstants()) {
            if (bare(choice.name()).equalsIgnoreCase(bare(text))) {
                return Optional.of(choice);
            }
        }
        throw new BadInputException(
                "%s must be one of %s, not \"%s\".",
                input,
                Arrays.stream(type.getEnumConstants()).map(Choices::nameOf).collect(Collectors.joining(", ")),
                text);
    }

    public static String nameOf(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** So that plan-curvature, plan_curvature and planCurvature are one. */
    private static String bare(String name) {
        return name.replaceAll("[-_\\s]", "");
    }
}
