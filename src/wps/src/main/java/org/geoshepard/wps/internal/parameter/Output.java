package org.geoshepard.wps.internal.parameter;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The declaration of the result of a process. */
public record Output<R>(ValueType<R> type, String help) {
    public static final String NAME = "result";

    /** The name of the second result, which every process has. */
    public static final String REPORT = "report";

    public static Output<GridCoverage2D> raster(String help) {
        return new Output<>(ValueType.RASTER, help);
    }

    public static Output<SimpleFeatureCollection> features(String help) {
        return new Output<>(ValueType.FEATURES, help);
    }

    /** The descriptions that GeoTools passes on to clients. Styles and chains take the first result, so the layer is first. */
    public Map<String, Parameter<?>> toParameters() {
        Map<String, Parameter<?>> results = new LinkedHashMap<>();
        results.put(NAME, Input.of(NAME, NAME, type).help(help).toParameter());
        results.put(
                REPORT,
                Input.of(REPORT, REPORT, ValueType.TEXT)
                        .help("JSON with the version, the method in full, the grid, counts, warnings and notes.")
                        .toParameter());
        return results;
    }
}
