package org.geoshepard.io.delimited;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.Geometries;
import org.geoshepard.io.table.Table;
import org.geoshepard.wps.internal.runtime.Setting;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Coordinates;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A column of geometries as well-known text (WKT), or as the extended WKT of PostGIS, which starts with an EPSG code. */
final class WktColumn {

    private static final String SRID = "SRID=(\\d{1,9});\\s*";

    private static final Pattern PREFIX = Pattern.compile("(?i)" + SRID);

    private static final Pattern GEOMETRY = Pattern.compile(
            "(?i)(?:" + SRID
                    + ")?\\b((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|\\w{0,9}(CURVE|SURFACE)\\w{0,7}|CIRCULARSTRING) ?Z?M? ?(\\(|EMPTY)");

    private final Source source;
    private final Function<String, BadInputException> error;
    private final WKTReader parser = new WKTReader(Geometries.FACTORY);
    private final int maxDepth = Setting.MAX_NESTING.get();
    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private @Nullable String code;

    /** The function turns a cause and its fix into an error that names the current line. */
    WktColumn(Source source, Function<String, BadInputException> error) {
        this.error = error;
        this.source = source;
        parser.setFixStructure(true); // Closes rings, as the other readers do.
    }

    static boolean occursIn(String line) {
        return GEOMETRY.matcher(line).find();
    }

    static boolean isGeometry(String field) {
        return GEOMETRY.matcher(field).lookingAt();
    }

    /** Rows are set in ascending order. */
    void set(int row, String field) {
        Matcher prefix = PREFIX.matcher(field);
        String text = field;
        if (prefix.lookingAt()) {
            if (code != null && !code.equals(prefix.group(1))) {
                throw error.apply("the SRID is " + prefix.group(1) + ", and earlier " + code + ". Save it in one CRS");
            }
            code = prefix.group(1);
            text = field.substring(prefix.end());
        }
        requireShallow(text);
        // The parser makes several objects for each vertex.
        source.requireRoomFor(text.chars().filter(next -> next == ',').count() * 4 * Geometries.BYTES_PER_VERTEX);
        Geometry geometry = parse(text);
        source.reserve(Geometries.bytesOf(geometry));
        geometries.addAll(Collections.nCopies(row - geometries.size(), null));
        geometries.add(geometry);
    }

    private Geometry parse(String text) {
        try {
            return parser.read(text);
        } catch (ParseException | IllegalArgumentException e) {
            throw error.apply(String.format(
                    Locale.ROOT,
                    "\"%.40s\" is not the WKT of a point, line or polygon. Quote it if it contains the separator, and save curves as straight segments",
                    text));
        }
    }

    /** The parser recurses into collections. */
    private void requireShallow(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth > maxDepth) {
                throw FileErrors.tooDeep(source.path().toString());
            }
        }
    }

    /** The CRS that the geometries declare. An SRID of 0 means none. */
    Optional<String> crs() {
        return Optional.ofNullable(code).filter(srid -> !srid.equals("0")).map(srid -> "EPSG:" + srid);
    }

    /** Gives the vertices that have no z the one in this column. */
    void fillZ(Column z) {
        for (int row = 0; row < geometries.size(); row++) {
            Geometry geometry = geometries.get(row);
            double height = z.number(row);
            if (geometry != null) {
                geometry.apply((CoordinateFilter) vertex -> {
                    if (Double.isNaN(vertex.getZ())
                            && Coordinates.dimension(vertex) - Coordinates.measures(vertex) > 2) {
                        vertex.setZ(height);
                    }
                });
            }
        }
    }

    Table.Rows asRows(int size, IntFunction<String> ids) {
        return new Table.Rows() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public @Nullable Geometry geometry(int row) {
                return row < geometries.size() ? geometries.get(row) : null;
            }

            @Override
            public String id(int row) {
                return ids.apply(row);
            }
        };
    }
}
