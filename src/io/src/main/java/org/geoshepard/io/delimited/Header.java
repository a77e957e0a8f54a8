package org.geoshepard.io.delimited;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoshepard.io.file.NumberText;

/**
 * The names of a table's columns, and which of them hold the coordinates. An index is -1 where there is none.
 *
 * @param elevation the column that gives points their z: z itself, or else the heights of a survey, which may hold text too
 * @param wkt the column of geometries as well-known text, in a table without x and y
 */
public record Header(List<String> names, int x, int y, int z, int elevation, int wkt, boolean isGeographic) {

    private record Axes(Set<String> x, Set<String> y, boolean isGeographic) {}

    private static final Axes GRID = new Axes(Set.of("easting", "east"), Set.of("northing", "north"), false);

    /** Single letters may mean much else, and so are the last resort. */
    private static final Axes INITIALS = new Axes(Set.of("e"), Set.of("n"), false);

    /** What surveyors call z. Beside x and y or lon and lat, such a column is as likely to describe a station. */
    private static final Set<String> ELEVATION = Set.of("elevation", "elev", "el", "height", "h", "rl", "level");

    /** What GDAL, QGIS, PostGIS and GeoPandas call a column of geometries, in order of preference. */
    private static final List<String> WKT = List.of(
            "wkt",
            "wkt_geom",
            "geom_wkt",
            "geometry_wkt",
            "wkt_geometry",
            "geometry",
            "geom",
            "the_geom",
            "wkb_geometry",
            "st_astext",
            "shape");

    /** In order of preference: a file with both kinds of coordinates was projected on purpose. */
    private static final List<Axes> AXES = List.of(
            new Axes(Set.of("x"), Set.of("y"), false),
            GRID,
            new Axes(Set.of("lon", "long", "lng", "longitude"), Set.of("lat", "latitude"), true));

    /** A unit after a name, as in {@code x (m)} or {@code z[ft]}. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

    /** Prefixes and suffixes that do not change the meaning of a coordinate. Others may: dx and vel_x are not positions. */
    private static final String NEUTRAL_WORD = "(point|coord|coordinate|collar|pos|utm|gps|decimal|dd|deg|wgs84|m|ft)";

    private static final Pattern AFFIX = Pattern.compile(
            "^" + NEUTRAL_WORD + "[_ .]|^decimal|(?<=^[xyz])(coord|collar|pos)$|[_ .]" + NEUTRAL_WORD + "$");

    /** The header that these fields make, if they name a pair of coordinates: exactly, or else with an affix as in POINT_X. */
    public static Optional<Header> of(List<String> fields) {
        List<String> withoutUnits = withoutUnits(fields);
        List<String> withoutAffixes = withoutUnits.stream()
                .map(name -> AFFIX.matcher(name).replaceAll(""))
                .toList();
        // Two pairs that differ only in their affixes are ambiguous.
        return of(fields, withoutUnits, AXES)
                .or(() -> of(fields, withoutAffixes, AXES)
                        .filter(header -> Collections.frequency(withoutAffixes, withoutAffixes.get(header.x)) == 1))
                .or(() -> of(fields, withoutUnits, List.of(INITIALS))
                        .filter(header -> fields.stream().noneMatch(NumberText::isNumber)));
    }

    private static List<String> withoutUnits(List<String> fields) {
        return fields.stream()
                .map(field -> UNIT.matcher(field).replaceFirst("").toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Optional<Header> of(List<String> fields, List<String> names, List<Axes> candidates) {
        for (Axes axes : candidates) {
            int x = find(names, axes.x);
            int y = find(names, axes.y);
            if (x >= 0 && y >= 0) {
                int z = find(names, Set.of("z"));
                Header header = new Header(fields, x, y, z, z, -1, axes.isGeographic);
                return Optional.of(axes.equals(GRID) || axes.equals(INITIALS) ? header.withElevation() : header);
            }
        }
        return Optional.empty();
    }

    /** Without a column called z, takes the heights from the only column that is named like them. */
    Header withElevation() {
        List<String> plain = withoutUnits(names);
        boolean isClear = z < 0 && plain.stream().filter(ELEVATION::contains).count() == 1;
        return isClear ? withElevationIn(find(plain, ELEVATION)) : this;
    }

    Header withElevationIn(int column) {
        return new Header(names, x, y, z, column, wkt, isGeographic);
    }

    /** The header that these fields make, if they name a column of well-known text. */
    static Optional<Header> ofWkt(List<String> fields) {
        List<String> names =
                fields.stream().map(field -> field.toLowerCase(Locale.ROOT)).toList();
        int z = find(withoutUnits(fields), Set.of("z"));
        return WKT.stream()
                .filter(names::contains)
                .findFirst()
                .map(name -> new Header(fields, -1, -1, z, z, names.indexOf(name), false));
    }

    /** The header of a file that has none: x, y, z, column4 and so on. */
    static Header unnamed(int columns) {
        List<String> names = IntStream.range(0, columns)
                .mapToObj(i -> i < 3 ? "xyz".substring(i, i + 1) : "column" + (i + 1))
                .toList();
        int z = columns > 2 ? 2 : -1;
        return new Header(names, 0, 1, z, z, -1, false);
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

    /** Whether the last column is a surveyor's description, which may be absent or contain the separator without quotes. */
    boolean endsWithDescription() {
        String last = names.get(names.size() - 1).toLowerCase(Locale.ROOT);
        // Elsewhere, d may be a depth.
        return last.equals("description")
                || last.equals("desc")
                || (last.equals("d") && names.get(0).equalsIgnoreCase("p"));
    }

    /** The number of fields in a row without a description. */
    int requiredFields() {
        return names.size() - (endsWithDescription() ? 1 : 0);
    }

    /** A name that two columns share, and that is therefore ambiguous. */
    Optional<String> duplicateName() {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !name.isEmpty() && !seen.add(name)).findFirst();
    }
}
