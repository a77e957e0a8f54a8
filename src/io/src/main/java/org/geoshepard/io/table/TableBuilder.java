package org.geoshepard.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoshepard.io.file.Source;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects features of any geometry type, a row at a time. */
public final class TableBuilder implements Table.Rows {

    private static final String ID = "id";

    private final Source source;
    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private final Column ids;
    private boolean hasIds;
    private @Nullable IdAttribute idAttribute;

    public TableBuilder(Source source) {
        this.source = source;
        this.ids = new Column(source);
    }

    /** Adds a column of a known type, which it keeps even if it stays empty. */
    public void declare(String column, FieldType type) {
        columnOf(column).declare(type);
    }

    /** Says that a column holds the ids of the features. */
    public void declareId(String column) {
        idAttribute = new IdAttribute(column, true);
    }

    /** Sets a value in the current row, and adds its column if that is new. */
    public void set(String column, @Nullable Object value) {
        columnOf(column).set(size(), value);
    }

    /** Sets the id of the current row, in a format that keeps ids apart from the attributes. */
    public void setId(Object id) {
        hasIds = true;
        ids.set(size(), id);
    }

    private Column columnOf(String name) {
        return columns.computeIfAbsent(name, added -> new Column(source));
    }

    public void endRow(@Nullable Geometry geometry) {
        source.reserve(Geometries.bytesOf(geometry));
        geometries.add(geometry);
    }

    public Table build(@Nullable CoordinateReferenceSystem crs) {
        if (hasIds && idAttribute == null) {
            addIdColumn();
        }
        return new Table(source.path(), crs, columns, this);
    }

    /** Many files repeat the id in an attribute called id, which then serves. */
    private void addIdColumn() {
        Column namesake = columns.get(ID);
        if (namesake != null
                && IntStream.range(0, size()).allMatch(row -> Objects.equals(namesake.get(row), ids.get(row)))) {
            declareId(ID);
        } else {
            UniqueNames names = new UniqueNames();
            columns.keySet().forEach(names::take);
            idAttribute = new IdAttribute(names.take(ID), false);
            columns.put(idAttribute.name(), ids);
        }
    }

    @Override
    public Optional<IdAttribute> idAttribute() {
        return Optional.ofNullable(idAttribute);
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
        Object id = idAttribute == null ? null : columnOf(idAttribute.name()).get(row);
        return "feature " + (id == null ? row + 1 : id);
    }
}
