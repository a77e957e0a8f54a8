package org.geoshepard.io.table;

import java.nio.file.Path;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.RandomAccess;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.feature.FeatureOrigins;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer stored by column. Features are created during iteration, since a million of them would fill the heap. */
public final class Table extends BaseSimpleFeatureCollection implements RandomAccess, FeatureOrigins {

    /** The geometry of each row, and the words that locate it in its file, which serve as its feature ID. */
    public interface Rows {
        int size();

        @Nullable
        Geometry geometry(int row);

        String id(int row);

        /** The column that holds the ids which the file gives its features, if it does. */
        default Optional<IdAttribute> idAttribute() {
            return Optional.empty();
        }
    }

    private final Column[] columns;
    private final Rows rows;

    public Table(Path file, @Nullable CoordinateReferenceSystem crs, Map<String, Column> columns, Rows rows) {
        super(typeOf(file, crs, columns));
        rows.idAttribute()
                .ifPresent(
                        id -> getSchema().getDescriptor(id.name()).getUserData().put(IdAttribute.class, id));
        this.columns = columns.values().toArray(Column[]::new);
        this.rows = rows;
    }

    private static SimpleFeatureType typeOf(
            Path file, @Nullable CoordinateReferenceSystem crs, Map<String, Column> columns) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(String.valueOf(file.getFileName()));
        type.setCRS(crs == null || CrsText.isLocal(crs) ? null : crs);
        String geometry = "geometry";
        while (columns.containsKey(geometry)) {
            geometry += "_";
        }
        type.add(geometry, Geometry.class);
        columns.forEach((name, column) -> type.userData(FieldType.class, column.type())
                .add(name, column.type().binding()));
        return type.buildFeatureType();
    }

    @Override
    public int size() {
        return rows.size();
    }

    /** An envelope has two dimensions, and so takes only the horizontal part of the CRS. */
    @Override
    public ReferencedEnvelope getBounds() {
        CoordinateReferenceSystem crs = getSchema().getCoordinateReferenceSystem();
        ReferencedEnvelope bounds = new ReferencedEnvelope(crs == null ? null : Crs.horizontal(crs));
        for (int row = 0; row < rows.size(); row++) {
            Geometry geometry = rows.geometry(row);
            if (geometry != null) {
                bounds.expandToInclude(geometry.getEnvelopeInternal());
            }
        }
        return bounds;
    }

    @Override
    public String originOf(int index) {
        return rows.id(index) + " of " + getSchema().getTypeName();
    }

    @Override
    public SimpleFeatureIterator features() {
        return new SimpleFeatureIterator() {
            private int row;

            @Override
            public boolean hasNext() {
                return row < rows.size();
            }

            @Override
            public SimpleFeature next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return feature(row++);
            }

            @Override
            public void close() {}
        };
    }

    private SimpleFeature feature(int row) {
        @Nullable Object[] values = new Object[columns.length + 1];
        values[0] = rows.geometry(row);
        for (int i = 0; i < columns.length; i++) {
            values[i + 1] = columns[i].get(row);
        }
        return new SimpleFeatureImpl(values, getSchema(), new FeatureIdImpl(rows.id(row)), false);
    }
}
