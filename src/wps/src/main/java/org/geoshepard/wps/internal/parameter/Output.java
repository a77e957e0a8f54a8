package org.geoshepard.wps.internal.parameter;

import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The declaration of the result of a process. */
public record Output<R>(ValueType<R> type, String help) {
    public static final String NAME = "result";

    public static Output<GridCoverage2D> raster(String help) {
        return new Output<>(ValueType.RASTER, help);
    }

    public static Output<SimpleFeatureCollection> features(String help) {
        return new Output<>(ValueType.FEATURES, help);
    }

    /** The description that GeoTools passes on to clients. */
    public Parameter<?> toParameter() {
        return Input.of(NAME, NAME, type).help(help).toParameter();
    }
}
