package org.geoshepard.io.table;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Rows whose geometries are points, held as three columns. */
public record PointColumns(int size, Column x, Column y, Column z, IntFunction<String> ids) implements Table.Rows {

    @Override
    public @Nullable Geometry geometry(int row) {
        Coordinate place = new Coordinate(x.number(row), y.number(row), z.number(row));
        return Double.isNaN(place.x) || Double.isNaN(place.y) ? null : Geometries.FACTORY.createPoint(place);
    }

    @Override
    public String id(int row) {
        return ids.apply(row);
    }
}
