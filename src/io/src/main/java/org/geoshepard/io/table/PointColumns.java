package org.geoshepard.io.table;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Rows whose geometries are points, held as three columns. */
public record PointColumns(int size, Column x, Column y, Column z, IntFunction<String> ids) implements Table.Rows {

    @Override
    public @Nullable Geometry geometry(int row) {
        Coordinate position = new Coordinate(x.number(row), y.number(row), z.number(row));
        return Double.isNaN(position.x) || Double.isNaN(position.y) ? null : Geometries.FACTORY.createPoint(position);
    }

    @Override
    public String id(int row) {
        return ids.apply(row);
    }
}
