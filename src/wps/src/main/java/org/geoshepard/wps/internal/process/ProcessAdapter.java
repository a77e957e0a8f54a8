package org.geoshepard.wps.internal.process;

import java.util.HashMap;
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
            // Mutable, like the results of GeoTools' own processes.
            return new HashMap<>(Map.of(Output.NAME, definition.execute(values, listener)));
        } catch (RuntimeException | Error e) {
            if (listener != null) {
                listener.exceptionOccurred(e);
            }
            throw e instanceof ProcessException failure ? failure : new ProcessException(e);
        }
    }
}
