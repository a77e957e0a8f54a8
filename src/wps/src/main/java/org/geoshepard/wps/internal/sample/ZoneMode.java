package org.geoshepard.wps.internal.sample;

import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.parameter.Choices;
import org.jspecify.annotations.Nullable;

/** What zones do to a surface. */
public enum ZoneMode {
    /** One surface, cut to the zones. */
    CLIP,
    /** A surface per zone, from its own samples. */
    SEPARATE;

    public static ZoneMode of(@Nullable String text) {
        return Choices.of("zoneMode", text, ZoneMode.class).orElse(CLIP);
    }

    public Surface fit(Method method, SampleLayer survey, Zones zones, Job job) {
        if (this == CLIP) {
            return survey.fit(method, job);
        }
        survey.claimFitOfParts(method, job);
        return zones.fitSeparately(method, survey.samples(), job);
    }
}
