package org.geoshepard.wps.internal.rendering;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.collection.DecoratingSimpleFeatureCollection;
import org.geotools.process.Process;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a process that grids samples for use as a rendering transformation. Called from a style, it reads the whole layer
 * for each tile, so that tiles match; shares fits among tiles; and leaves a tile blank where a WPS request would fail for
 * lack of samples.
 */
public final class RenderingTransformation implements RenderingProcess {
    /** Samples that are being rendered, whose fits belong in the {@link SurfaceCache}. */
    public static final class Layer extends DecoratingSimpleFeatureCollection {
        public Layer(SimpleFeatureCollection features) {
            super(features);
        }
    }

    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    private static final Map<String, @Nullable Object> BLANK = Collections.singletonMap(Output.NAME, null);

    private final Process process;
    private final String layerInput;

    /** The input with the given name receives the layer of the map. */
    public RenderingTransformation(Process process, String layerInput) {
        this.process = process;
        this.layerInput = layerInput;
    }

    @Override
    public Map<String, @Nullable Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        Object layers = inputs.get(layerInput);
        if (!isCalledFromStyle(listener) || layers == null) {
            return process.execute(inputs, listener);
        }
        List<Object> marked = ValueType.valuesOf(layers).stream()
                .map(RenderingTransformation::marked)
                .toList();
        if (marked.isEmpty()) {
            // GeoTools converts an empty in-memory layer to no layers.
            return BLANK;
        }
        Map<String, Object> rendered = new HashMap<>(inputs);
        rendered.put(layerInput, marked.size() == 1 ? marked.get(0) : marked);
        try {
            // Without the listener, which would record the exception of a blank tile and fail the whole map.
            return process.execute(rendered, null);
        } catch (NothingToDrawException e) {
            LOG.fine(e::getMessage);
            return BLANK;
        }
    }

    private static Object marked(Object layer) {
        return layer instanceof SimpleFeatureCollection features ? new Layer(features) : layer;
    }

    /** Styles call a process as a function, and the only sign of that is the listener that the function passes. */
    private static boolean isCalledFromStyle(@Nullable ProgressListener listener) {
        return listener != null && listener.getClass().getPackageName().equals("org.geotools.process.function");
    }

    /** Every feature with every attribute, unsimplified. The renderer adds the filters of the layer and the request. */
    @Override
    public Query invertQuery(Map<String, Object> inputs, Query query, GridGeometry map) {
        return new Query(query.getTypeName());
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, Query query, GridGeometry map) {
        return map;
    }
}
