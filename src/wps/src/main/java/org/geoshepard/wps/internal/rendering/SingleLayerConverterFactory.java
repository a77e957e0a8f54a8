package org.geoshepard.wps.internal.rendering;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converter;
import org.geotools.util.ConverterFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/**
 * Lets a style pass an in-memory layer to a repeatable input. Such a layer is also a {@link java.util.Collection}, which
 * GeoTools would take for a list of layers and fail to convert. GeoTools finds this class as a service.
 */
public final class SingleLayerConverterFactory implements ConverterFactory {
    @Override
    public @Nullable Converter createConverter(Class<?> source, Class<?> target, @Nullable Hints hints) {
        if (!SimpleFeatureCollection.class.isAssignableFrom(source) || target != SimpleFeatureCollection[].class) {
            return null;
        }
        return new Converter() {
            @Override
            public <T> T convert(Object layer, Class<T> array) {
                return array.cast(new SimpleFeatureCollection[] {(SimpleFeatureCollection) layer});
            }
        };
    }
}
