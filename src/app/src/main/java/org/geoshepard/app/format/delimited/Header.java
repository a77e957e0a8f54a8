package org.geoshepard.app.format.delimited;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns, and which of them hold the coordinates. An index is -1 where there is none. */
record Header(List<String> names, int x, int y, int z, boolean isGeographic) {

    private record Axes(List<String> x, List<String> y, boolean isGeographic) {}

    /** In order of preference: a file with both kinds of coordinates was projected on purpose. */
    private static final List<Axes> AXES = List.of(
            new Axes(List.of("x"), List.of("y"), false),
            new Axes(List.of("easting", "east"), List.of("northing", "north"), false),
            new Axes(List.of("longitude", "long", "lon", "lng"), List.of("latitude", "lat"), true));

    /** A unit after a name, as in {@code x (m)} or {@code z[ft]}. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

    /** No name holds this, as a unit is cut off there. */
    private static final String SLOT = "(";

    /** The header that these fields make, if they name a pair of coordinates. */
    static Optional<Header> of(List<String> fields) {
        for (Axes axes : AXES) {
            int x = find(fields, axes.x);
            int y = find(fields, axes.y);
            if (x >= 0 && y >= 0) {
                return Optional.of(new Header(fields, x, y, find(fields, List.of("z")), axes.isGeographic));
            }
        }
        return AXES.stream().flatMap(axes -> withAffixes(fields, axes).stream()).findFirst();
    }

    /** Finds names such as POINT_X and POINT_Y or XCOLLAR and YCOLLAR, if there is just one such pair. */
    private static Optional<Header> withAffixes(List<String> fields, Axes axes) {
        Set<Header> found = new HashSet<>();
        for (int x = 0; x < fields.size(); x++) {
            for (String word : axes.x) {
                for (String pattern : patternsOf(plain(fields.get(x)), word)) {
                    int y = find(
                            fields,
                            axes.y.stream()
                                    .map(each -> pattern.replace(SLOT, each))
                                    .toList());
                    int z = find(fields, List.of(pattern.replace(SLOT, "z"), "z"));
                    if (y >= 0) {
                        found.add(new Header(fields, x, y, z, axes.isGeographic));
                    }
                }
            }
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** The name with a slot in place of the word, where that starts or ends it. */
    private static List<String> patternsOf(String name, String word) {
        List<String> patterns = new ArrayList<>();
        if (name.startsWith(word)) {
            patterns.add(SLOT + name.substring(word.length()));
        }
        if (name.endsWith(word)) {
            patterns.add(name.substring(0, name.length() - word.length()) + SLOT);
        }
        return patterns;
    }

    private static String plain(String name) {
        return UNIT.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** The header of a file that has none: x, y, z, column4 and so on. */
    static Header unnamed(int columns) {
        List<String> names = IntStream.range(0, columns)
                .mapToObj(i -> i < 3 ? "xyz".substring(i, i + 1) : "column" + (i + 1))
                .toList();
        return new Header(names, 0, 1, columns > 2 ? 2 : -1, false);
    }

    private static int find(List<String> fields, List<String> wanted) {
        return IntStream.range(0, fields.size())
                .filter(i -> wanted.contains(plain(fields.get(i))))
                .findFirst()
                .orElse(-1);
    }

    boolean isCoordinate(int column) {
        return column == x || column == y || column == z;
    }

    /** A name that two columns share, which leaves it open which one is meant. */
    Optional<String> repeatedName() {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !name.isEmpty() && !seen.add(name)).findFirst();
    }
}
