package org.geoshepard.core.surface;

import org.geoshepard.core.Internal;

/**
 * The summary of a zone, with the part of it that was summarised.
 *
 * @param coverage the fraction of the zone in which the surface has values. It is below 1 where a covariate has none.
 */
@Internal
public record ZoneStatistics(ZoneSummary summary, double coverage) {
    static final ZoneStatistics NONE = new ZoneStatistics(ZoneSummary.NONE, 1);
}
