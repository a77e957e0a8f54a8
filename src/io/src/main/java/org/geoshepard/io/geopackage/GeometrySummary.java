package org.geoshepard.io.geopackage;

import java.util.HashSet;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a GeoPackage records about the geometries of a layer. The type is GEOMETRY unless all have the same one. */
record GeometrySummary(String type, boolean hasZ, Envelope extent) {

    static GeometrySummary of(SimpleFeatureCollection layer) {
        Envelope extent = new Envelope();
        Set<String> types = new HashSet<>();
        boolean hasZ = false;
        try (SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                if (features.next().getDefaultGeometry() instanceof Geometry geometry) {
                    extent.expandToInclude(geometry.getEnvelopeInternal());
                    types.add(GeometryEncoder.typeOf(geometry));
                    hasZ = hasZ || GeometryEncoder.hasZ(geometry);
                }
            }
        }
        return new GeometrySummary(types.size() == 1 ? types.iterator().next() : "GEOMETRY", hasZ, extent);
    }
}
