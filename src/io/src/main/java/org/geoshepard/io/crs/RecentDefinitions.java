package org.geoshepard.io.crs;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The CRSs of the last few definitions that were read. The tiles of a survey share one, which is costly to identify. */
final class RecentDefinitions {

    private static final int CAPACITY = 16;
    private static final Map<Object, CoordinateReferenceSystem> CRS_BY_DEFINITION = new ConcurrentHashMap<>();

    private RecentDefinitions() {}

    static CoordinateReferenceSystem get(Object definition, Supplier<CoordinateReferenceSystem> reader) {
        CoordinateReferenceSystem crs = CRS_BY_DEFINITION.get(definition);
        if (crs == null) {
            crs = reader.get();
            if (CRS_BY_DEFINITION.size() >= CAPACITY) {
                CRS_BY_DEFINITION.clear();
            }
            CRS_BY_DEFINITION.put(definition, crs);
        }
        return crs;
    }
}
