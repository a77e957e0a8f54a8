package org.geoshepard.wps;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.runtime.Setting;
import org.jspecify.annotations.Nullable;

/** The bean through which {@code plugin.xml} starts and stops GeoShepard in GeoServer. */
public final class Plugin implements AutoCloseable {

    /** Takes GeoServer's values for the settings, null for those that are not set. */
    public Plugin(Map<String, @Nullable String> settings) {
        Setting.override(settings);
    }

    /** The text shown under Server Status. A bad setting shows here, and does not stop GeoServer from starting. */
    public String getSummary() {
        try {
            return Setting.OF_PLUGIN.stream()
                    .map(setting -> String.format(Locale.ROOT, "%s: %,d", setting.key(), setting.get()))
                    .collect(Collectors.joining("\n", "", "\n" + Setting.BACKEND + ": " + Setting.backend()));
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** The Modules tab of GeoServer 3 fails on a status without a category, and GeoServer 2 has no such property. */
    public void categorise(Object status) throws ReflectiveOperationException {
        for (java.lang.reflect.Method setter : status.getClass().getMethods()) {
            if (setter.getName().equals("setCategory")) {
                setter.invoke(
                        status,
                        setter.getParameterTypes()[0].getField("COMMUNITY").get(null));
            }
        }
    }

    @Override
    public void close() {
        Execution.stopWorkers();
        SurfaceCache.clear();
        Setting.reset();
    }
}
