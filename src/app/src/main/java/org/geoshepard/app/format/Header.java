package org.geoshepard.app.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns, and which of them hold the coordinates. An index is -1 where there is none. */
record Header(List<String> names, int x, int y, int z, boolean isGeographic) {

    private record Axes(Set<String> x, Set<String> y, boolean isGeographic) {}

    /** In order of preference: a file with both kinds of coordinates was projected on purpose. */
    private static final List<Axes> AXES = List.of(
            new Axes(Set.of("x"), Set.of("y"), false),
            new Axes(Set.of("easting", "east"), Set.of("northing", "north"), false),
            new Axes(Set.of("lon", "long", "lng", "longitude"), Set.of("lat", "latitude"), true));

    /** A unit after a name, as in {@code x (m)} or {@code z[ft]}. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

    /** The header that these fields make, if they name a pair of coordinates. */
    static Optional<Header> of(List<String> fields) {
        for (Axes axes : AXES) {
            int x = find(fields, axes.x);
            int y = find(fields, axes.y);
            if (x >= 0 && y >= 0) {
                return Optional.of(new Header(fields, x, y, find(fields, Set.of("z")), axes.isGeographic));
            }
        }
        return Optional.empty();
    }

    /** The header of a file that has none: x, y, z, column4 and so on. */
    static Header unnamed(int columns) {
        List<String> names = IntStream.range(0, columns)
                .mapToObj(i -> i < 3 ? "xyz".substring(i, i + 1) : "column" + (i + 1))
                .toList();
        return new Header(names, 0, 1, columns > 2 ? 2 : -1, false);
    }

    private static int find(List<String> fields, Set<String> wanted) {
        return IntStream.range(0, fields.size())
                .filter(i -> wanted.contains(
                        UNIT.matcher(fields.get(i)).replaceFirst("").toLowerCase(Locale.ROOT)))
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
