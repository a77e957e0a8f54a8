package org.geoshepard.core.internal.method;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.geoshepard.core.BadInputException;

/** The methods by name. */
public final class Catalogue {

    private static final Map<String, Function<Options, Interpolator>> METHODS = new TreeMap<>(Map.of(
            "auto",
            Auto::new,
            "rbf-pum",
            RbfPum::new,
            "idw",
            Idw::new,
            "zonal",
            Zonal::of,
            "triangular",
            Triangular::new));

    private Catalogue() {}

    public static Interpolator parse(String text) {
        Options options = new Options(text);
        Function<Options, Interpolator> factory = METHODS.get(options.method());
        if (factory == null) {
            throw new BadInputException(
                    "Unknown method \"%s\". Use one of: %s.", options.method(), String.join(", ", METHODS.keySet()));
        }
        Interpolator interpolator = factory.apply(options);
        options.rejectUnread();
        return interpolator;
    }
}
