package org.geoshepard.wps.internal.feature;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** A layer that can name each of its features as the user knows it, as in "line 2002 of outlier.csv". */
public interface FeatureOrigins {

    /** Names the feature at an index in the order of iteration, from 0. */
    String originOf(int index);

    /** Names a feature of any layer. Unless the layer implements this interface, that takes a pass to find its id. */
    static String originOf(SimpleFeatureCollection layer, int index) {
        if (layer instanceof FeatureOrigins origins) {
            return origins.originOf(index);
        }
        try (SimpleFeatureIterator features = layer.features()) {
            for (int i = 0; features.hasNext(); i++) {
                SimpleFeature feature = features.next();
                if (i == index) {
                    return "feature " + feature.getID();
                }
            }
        }
        // A live store may have changed since the first pass.
        return "feature number " + (index + 1);
    }
}
