package org.geoshepard.io.table;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Assigns column names that are unique regardless of case. */
public final class UniqueNames {

    private final Set<String> taken = new HashSet<>();

    /** The name, with a numeric suffix if it is already taken. */
    public String take(String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
