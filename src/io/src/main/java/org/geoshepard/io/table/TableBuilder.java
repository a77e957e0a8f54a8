package org.geoshepard.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.io.file.Source;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects features of any geometry type, a row at a time. */
public final class TableBuilder implements Table.Rows {

    /** The approximate sizes of a JTS geometry and of each of its coordinates. */
    private static final int BYTES_PER_GEOMETRY = 120;

    public static final int BYTES_PER_VERTEX = 40;

    private final Source source;
    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();

    public TableBuilder(Source source) {
        this.source = source;
    }

    /** Sets a value in the current row, and adds its column if that is new. */
    public void set(String column, @Nullable Object value) {
        columns.computeIfAbsent(column, added -> new Column(source)).set(geometries.size(), value);
    }

    public void endRow(@Nullable Geometry geometry) {
        source.reserve(
                geometry == null
                        ? Long.BYTES
                        : (long) BYTES_PER_GEOMETRY * geometry.getNumGeometries()
                                + (long) BYTES_PER_VERTEX * geometry.getNumPoints());
        geometries.add(geometry);
    }

    public Table build(@Nullable CoordinateReferenceSystem crs) {
        return new Table(source.path(), crs, columns, this);
    }

    @Override
    public int size() {
        return geometries.size();
    }

    @Override
    public @Nullable Geometry geometry(int row) {
        return geometries.get(row);
    }

    @Override
    public String id(int row) {
        return "feature " + (row + 1);
    }
}
