package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.Zones;
import org.jspecify.annotations.Nullable;

/** What zones do to a surface. */
enum ZoneMode {
    /** One surface, cut to the zones. */
    CLIP,
    /** A surface per zone, from its own samples. */
    SEPARATE;

    static ZoneMode of(@Nullable String text) {
        return Choices.of("zoneMode", text, ZoneMode.class).orElse(CLIP);
    }

    Surface fit(Method method, Survey survey, Zones zones, Job job) {
        if (this == CLIP) {
            return survey.fit(method, job);
        }
        survey.claimFitOfParts(method, job);
        return zones.fitSeparately(method, survey.samples(), job);
    }
}
