package org.geoshepard.wps.internal.process;

import java.util.HashMap;
import java.util.Map;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * Forwards the positional {@code execute} methods of release 0.1.0 to a {@link ProcessDefinition}. Their signatures are
 * frozen, so a later input takes its default here and needs no change to this class.
 */
public final class PositionalCall {
    private final Map<String, @Nullable Object> values = new HashMap<>();

    public PositionalCall with(Input<?> input, @Nullable Object value) {
        values.put(input.name(), value);
        return this;
    }

    public PositionalCall samples(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCrs,
            @Nullable String method) {
        return with(SampleInputs.DATA, data)
                .with(SampleInputs.VALUE_ATTR, valueAttr)
                .with(SampleInputs.SOURCE_CRS, sourceCrs)
                .with(SampleInputs.METHOD, method);
    }

    public PositionalCall grid(
            @Nullable ReferencedEnvelope box,
            @Nullable String cellSize,
            @Nullable String width,
            @Nullable String height) {
        return with(GridInputs.BOX, box)
                .with(GridInputs.CELL_SIZE, cellSize)
                .with(GridInputs.WIDTH, width)
                .with(GridInputs.HEIGHT, height);
    }

    public <R> R execute(ProcessDefinition<R> definition, @Nullable ProgressListener listener) {
        return definition.execute(values, listener).layer();
    }
}
