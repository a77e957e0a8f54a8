package org.geoshepard.wps.internal.parameter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a process input. WPS, the command line, the map page and the process reference all derive from
 * it. It is immutable: each modifier returns a copy, so a process can adapt a shared input.
 *
 * <pre>{@code
 * Input<Optional<Double>> MAX_DISTANCE = Input.of("maxDistance", "Maximum distance", ValueType.POSITIVE)
 *         .unit("m")
 *         .help("Only cells within this many metres of a sample get a value.")
 *         .optional("no limit");
 * }</pre>
 *
 * @param <T> what {@link Arguments#get} returns for it
 */
public final class Input<T> {
    /**
     * What an input means when it is omitted.
     *
     * @param description for the help, or empty if the help says it already
     * @param isLiteral whether a client may send the description as the value
     */
    private record Default<T>(T value, String description, boolean isLiteral) {}

    private final String name;
    private final String title;
    private final String unit;
    private final String help;
    private final ValueType<T> type;
    private final Optional<Default<T>> byDefault;

    private Input(
            String name, String title, String unit, String help, ValueType<T> type, Optional<Default<T>> byDefault) {
        this.name = name;
        this.title = title;
        this.unit = unit;
        this.help = help;
        this.type = type;
        this.byDefault = byDefault;
    }

    /** A required input. The name is in camel case, and its flag is the same in kebab case. */
    public static <T> Input<T> of(String name, String title, ValueType<T> type) {
        return new Input<>(name, title, "", "", type, Optional.empty());
    }

    /** The unit, which clients show after the title. */
    public Input<T> unit(String unit) {
        return new Input<>(name, title, unit, help, type, byDefault);
    }

    /** Whole sentences that say what the input means. The default is appended for them. */
    public Input<T> help(String help) {
        return new Input<>(name, title, unit, help, type, byDefault);
    }

    /** Starts the help with a sentence on when the input applies, as in "For hand only." */
    public Input<T> scope(String sentence) {
        return help(sentence + " " + help);
    }

    /** Lets a call give the input several times. This comes before any default. */
    public Input<List<T>> repeatable() {
        return new Input<>(name, title, unit, help, type.repeatable(), Optional.empty());
    }

    /** Makes the input optional, with a default that is advertised to clients and parsed like their values. */
    public Input<T> withDefault(String literal) {
        return with(type, new Default<>(type.parse(name, literal), literal, true));
    }

    /** Makes the input optional. The description says what the process does without it, as in "no limit". */
    public Input<Optional<T>> optional(String defaultDescription) {
        return with(type.map(Optional::of), new Default<>(Optional.empty(), defaultDescription, false));
    }

    /** Makes the input optional, as an alternative to another one that the help names. */
    public Input<Optional<T>> alternative() {
        return optional("");
    }

    /** Makes a shared input required in one process. */
    public Input<T> required() {
        return new Input<>(name, title, unit, help, type, Optional.empty());
    }

    private <U> Input<U> with(ValueType<U> newType, Default<U> newDefault) {
        return new Input<>(name, title, unit, help, newType, Optional.of(newDefault));
    }

    public String name() {
        return name;
    }

    public ValueType<T> type() {
        return type;
    }

    /** The default, if it is one that a client could send. */
    Optional<String> literalDefault() {
        return byDefault.filter(Default::isLiteral).map(Default::description);
    }

    T parse(@Nullable Object given) {
        if (given != null) {
            return type.parse(name, given);
        }
        return byDefault.orElseThrow(() -> new BadInputException("%s is missing. %s", name, help)).value;
    }

    /** The description that GeoTools passes on to clients. */
    public Parameter<?> toParameter() {
        return toParameter(type.binding());
    }

    private <B> Parameter<B> toParameter(Class<B> binding) {
        Optional<String> described = byDefault.map(Default::description).filter(text -> !text.isEmpty());

        return new Parameter<>(
                name,
                binding,
                new SimpleInternationalString(unit.isEmpty() ? title : title + " (" + unit + ")"),
                new SimpleInternationalString(
                        help + described.map(text -> " Default: " + text + ".").orElse("")),
                byDefault.isEmpty(),
                byDefault.isEmpty() ? 1 : 0,
                type.isRepeatable() ? Integer.MAX_VALUE : 1,
                literalDefault().map(binding::cast).orElse(null),
                type.choices().isEmpty() ? Map.of() : Map.of(Parameter.OPTIONS, type.choices()));
    }
}
