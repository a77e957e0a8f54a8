package org.geoshepard.io.table;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out names of columns that differ in more than their letter case. */
public final class UniqueNames {

    private final Set<String> taken = new HashSet<>();

    /** The name, with a number after it if it was taken before. */
    public String take(String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
