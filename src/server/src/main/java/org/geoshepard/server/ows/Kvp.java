package org.geoshepard.server.ows;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The key-value pairs (KVP) of a query string. Keys are case-insensitive, as the OGC standards require. */
public final class Kvp {
    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Kvp(@Nullable String query) {
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty() && values.put(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "") != null) {
                throw OwsException.invalid("The parameter " + decode(parts[0]) + " is given twice.");
            }
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw OwsException.invalid("The query string has an invalid percent-encoding. Write % as %25.");
        }
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String get(String name) {
        return find(name).orElseThrow(() -> OwsException.missing("The parameter " + name + " is missing."));
    }

    public Set<String> names() {
        return values.keySet();
    }
}
