package org.geoshepard.wps.internal.rendering;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Logger;
import org.geoshepard.core.BadInputException;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.collection.DecoratingSimpleFeatureCollection;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/**
 * Makes a process that grids samples fit to be a rendering transformation. Called from a style, it reads the whole layer
 * for each tile, so that tiles agree; shares fits among tiles; and leaves a tile blank where a request would get an error
 * for lack of samples.
 */
public final class RenderingTransformation implements RenderingProcess {
    /** Samples that are being drawn, whose fits belong in the {@link SurfaceCache}. */
    public static final class Layer extends DecoratingSimpleFeatureCollection {
        public Layer(SimpleFeatureCollection features) {
            super(features);
        }
    }

    /** The failure of a request that is sound, but whose samples give no surface there. */
    public static final class NothingToDraw extends ProcessException {
        public NothingToDraw(BadInputException reason) {
            super(reason.getMessage());
        }
    }

    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    private final Process process;

    public RenderingTransformation(Process process) {
        this.process = process;
    }

    @Override
    public Map<String, @Nullable Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        if (!isOfAStyle(listener) || !(inputs.get("data") instanceof SimpleFeatureCollection features)) {
            return process.execute(inputs, listener);
        }
        Map<String, Object> drawn = new HashMap<>(inputs);
        drawn.put("data", new Layer(features));
        try {
            // Without the listener, which would fail the whole map on hearing of a blank tile.
            return process.execute(drawn, null);
        } catch (NothingToDraw e) {
            LOG.fine(e::getMessage);
            return Collections.singletonMap("result", null);
        }
    }

    /** Styles call a process as a function, and the only sign of that is the listener that the function brings. */
    private static boolean isOfAStyle(@Nullable ProgressListener listener) {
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
