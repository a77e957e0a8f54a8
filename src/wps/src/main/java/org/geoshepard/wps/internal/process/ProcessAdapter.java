package org.geoshepard.wps.internal.process;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geoshepard.wps.internal.parameter.Output;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** A definition as a GeoTools process. It reports failures as the processes of GeoTools do, which styles rely on. */
public record ProcessAdapter(ProcessDefinition<?> definition) implements Process {
    @Override
    public Map<String, Object> execute(Map<String, Object> values, @Nullable ProgressListener listener) {
        try {
            ProcessDefinition.Results<?> results = definition.execute(values, listener);
            // GeoServer takes the first entry for a chain or for raw output.
            Map<String, Object> byName = new LinkedHashMap<>();
            byName.put(Output.NAME, results.layer());
            byName.put(Output.REPORT, results.report());
            return byName;
        } catch (RuntimeException | Error e) {
            if (listener != null) {
                listener.exceptionOccurred(e);
            }
            throw e instanceof ProcessException failure ? failure : new ProcessException(e);
        }
    }
}
