package org.geoshepard.io.flag;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import picocli.CommandLine.Model.OptionSpec;

/** Derives command-line flags from the names and descriptions of inputs. */
public final class Flags {
    /** Quoted text is the user's own. The name of an input has a capital inside it, or starts the message. */
    private static final Pattern QUOTE_OR_INPUT = Pattern.compile("\"[^\"]*\"|\\b[a-z]+[A-Z]\\w*\\b|^[a-z]+\\b");

    private Flags() {}

    /** {@code reconstruct-dem} for {@code ReconstructDem}. */
    public static String kebabCase(String name) {
        return name.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    }

    /** {@code --output-bbox} for {@code outputBBOX}. */
    public static String of(String input) {
        return "--" + kebabCase(input);
    }

    /** Replaces the names of inputs in a message by their flags. */
    public static String in(String message, Set<String> inputs) {
        return QUOTE_OR_INPUT
                .matcher(message)
                .replaceAll(word ->
                        Matcher.quoteReplacement(inputs.contains(word.group()) ? of(word.group()) : word.group()));
    }

    /** The same for help text, which picocli treats as a format string. */
    public static String inHelp(CharSequence help, Set<String> inputs) {
        return in(help.toString(), inputs).replace("%", "%%");
    }

    /** The option for one of some inputs. Its value is text, which its {@link InputKind} interprets. */
    public static OptionSpec optionFor(Parameter<?> input, Set<String> inputs) {
        return OptionSpec.builder(of(input.getName()))
                .paramLabel(InputKind.of(input).label)
                .type(String.class)
                .required(input.isRequired())
                .description(inHelp(input.getDescription(), inputs))
                .build();
    }
}
