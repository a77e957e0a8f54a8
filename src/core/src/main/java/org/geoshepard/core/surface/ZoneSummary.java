package org.geoshepard.core.surface;

/**
 * Zonal statistics of a surface. The first three are NaN where the zone has no area or no surface.
 *
 * @param mean weighted by area
 * @param samples the distinct samples in the zone or on its boundary
 */
public record ZoneSummary(double mean, double min, double max, int samples) {
    static final ZoneSummary NONE = new ZoneSummary(Double.NaN, Double.NaN, Double.NaN, 0);
}
