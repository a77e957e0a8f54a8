package org.geoshepard.wps.internal.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geoshepard.core.BadInputException;

/** Converts between enum constants and the names of choices. */
public final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E parse(String input, String text, Class<E> type) {
        for (E choice : type.getEnumConstants()) {
            if (withoutSeparators(choice.name()).equalsIgnoreCase(withoutSeparators(text))) {
                return choice;
            }
        }
        throw new BadInputException("%s must be one of %s, not \"%s\".", input, String.join(", ", namesOf(type)), text);
    }

    static List<String> namesOf(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Choices::nameOf).toList();
    }

    public static String nameOf(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Makes plan-curvature, plan_curvature and planCurvature equal but for case. */
    private static String withoutSeparators(String name) {
        return name.replaceAll("[-_\\s]", "");
    }
}
