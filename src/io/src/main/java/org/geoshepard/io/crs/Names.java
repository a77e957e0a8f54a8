package org.geoshepard.io.crs;

import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces the names of datums, projections and parameters to keys that are the same in the spelling of every program. */
final class Names {
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9+]");
    private static final Pattern FILLER = Pattern.compile("^(d|gcs)_|datum|ensemble");
    private static final Pattern CENTURY = Pattern.compile("19(\\d\\d)");

    private Names() {}

    /** Only the letters and digits, in lower case. */
    static String keyOf(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The same for {@code D_North_American_1983_HARN} as for {@code NAD83(HARN)}. */
    static String datumKeyOf(String name) {
        String key = keyOf(FILLER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
                .replace("northamerican", "nad")
                .replace("worldgeodeticsystem", "wgs");
        return CENTURY.matcher(key).replaceFirst("$1");
    }
}
