package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;

/** The methods by name. */
public final class MethodRegistry {
    private static final Map<String, Function<Options, Interpolator>> METHODS = new TreeMap<>(Map.ofEntries(
            Map.entry("amls", Amls::new),
            Map.entry("auto", Auto::new),
            Map.entry("idw", Idw::new),
            Map.entry("linear", PolynomialShepard::linear),
            Map.entry("mls", Mls::new),
            Map.entry("multinode", Multinode::new),
            Map.entry("quadratic", PolynomialShepard::quadratic),
            Map.entry("rbf-pum", RbfPum::of),
            Map.entry("rbf-shepard", RbfShepard::of),
            Map.entry("tetrahedral", SimplexShepard::tetrahedral),
            Map.entry("triangular", SimplexShepard::triangular),
            Map.entry("zonal", Zonal::of)));

    private MethodRegistry() {}

    /** In alphabetical order. */
    public static List<String> names() {
        return List.copyOf(METHODS.keySet());
    }

    public static FullMethod parse(String text) {
        Options options = new Options(text);
        Function<Options, Interpolator> factory = METHODS.get(options.method());
        if (factory == null) {
            throw new BadInputException(
                    "Unknown method \"%s\". Use one of: %s.", options.method(), String.join(", ", names()));
        }
        FullMethod method = FullMethod.of(factory.apply(options), options);
        options.rejectUnread();
        return method;
    }
}
