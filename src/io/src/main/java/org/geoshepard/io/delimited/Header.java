package org.geoshepard.io.delimited;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns, and which of them hold the coordinates. An index is -1 where there is none. */
public record Header(List<String> names, int x, int y, int z, boolean isGeographic) {

    private record Axes(Set<String> x, Set<String> y, boolean isGeographic) {}

    /** In order of preference: a file with both kinds of coordinates was projected on purpose. */
    private static final List<Axes> AXES = List.of(
            new Axes(Set.of("x"), Set.of("y"), false),
            new Axes(Set.of("easting", "east"), Set.of("northing", "north"), false),
            new Axes(Set.of("lon", "long", "lng", "longitude"), Set.of("lat", "latitude"), true));

    /** A unit after a name, as in {@code x (m)} or {@code z[ft]}. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

    /** Prefixes and suffixes that do not change the meaning of a coordinate. Others may: dx and vel_x are not positions. */
    private static final String NEUTRAL_WORD = "(point|coord|coordinate|collar|pos|utm|gps|decimal|dd|deg|wgs84|m|ft)";

    private static final Pattern AFFIX = Pattern.compile(
            "^" + NEUTRAL_WORD + "[_ .]|^decimal|(?<=^[xyz])(coord|collar|pos)$|[_ .]" + NEUTRAL_WORD + "$");

    /** The header that these fields make, if they name a pair of coordinates: exactly, or else with an affix as in POINT_X. */
    public static Optional<Header> of(List<String> fields) {
        List<String> withoutUnits = fields.stream()
                .map(field -> UNIT.matcher(field).replaceFirst("").toLowerCase(Locale.ROOT))
                .toList();
        List<String> withoutAffixes = withoutUnits.stream()
                .map(name -> AFFIX.matcher(name).replaceAll(""))
                .toList();
        // Two pairs that differ only in their affixes are ambiguous.
        return of(fields, withoutUnits)
                .or(() -> of(fields, withoutAffixes)
                        .filter(header -> Collections.frequency(withoutAffixes, withoutAffixes.get(header.x)) == 1));
    }

    private static Optional<Header> of(List<String> fields, List<String> names) {
        for (Axes axes : AXES) {
            int x = find(names, axes.x);
            int y = find(names, axes.y);
            if (x >= 0 && y >= 0) {
                return Optional.of(new Header(fields, x, y, find(names, Set.of("z")), axes.isGeographic));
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

    private static int find(List<String> names, Set<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> wanted.contains(names.get(i)))
                .findFirst()
                .orElse(-1);
    }

    boolean isCoordinate(int column) {
        return column == x || column == y || column == z;
    }

    /** A name that two columns share, and that is therefore ambiguous. */
    Optional<String> duplicateName() {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !name.isEmpty() && !seen.add(name)).findFirst();
    }
}
