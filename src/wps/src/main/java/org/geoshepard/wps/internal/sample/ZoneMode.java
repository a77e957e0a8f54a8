package org.geoshepard.wps.internal.sample;

import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;

/** How zones affect a fit. */
public enum ZoneMode {
    /** One surface, clipped to the zones. */
    CLIP,
    /** A surface per zone, from its own samples. */
    SEPARATE;

    public static final Input<ZoneMode> INPUT = Input.of("zoneMode", "Zone mode", ValueType.choiceOf(ZoneMode.class))
            .help("clip fits one surface to all samples. separate fits each zone to its own samples.")
            .withDefault("clip");

    public Surface fit(Method method, SampleLayer data, Zones zones, Job job) {
        if (this == CLIP) {
            return data.fit(method, job);
        }
        data.claimSubsetFits(method, job);
        return zones.fitSeparately(method, data.samples(), job);
    }
}
