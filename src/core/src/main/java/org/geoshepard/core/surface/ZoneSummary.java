package org.geoshepard.core.surface;

/**
 * Zonal statistics of a surface. The first three are NaN where the zone has no area or no surface.
 *
 * @param mean weighted by area
 * @param samples the distinct samples in the zone or on its boundary
 * @param coverage the fraction of the zone in which the surface has values, and to which the statistics refer. It is below 1
 *     where a covariate has none.
 */
public record ZoneSummary(double mean, double min, double max, int samples, double coverage) {
    static final ZoneSummary NONE = new ZoneSummary(Double.NaN, Double.NaN, Double.NaN, 0, 1);

    /** For a surface that covers the zone. */
    public ZoneSummary(double mean, double min, double max, int samples) {
        this(mean, min, max, samples, 1);
    }
}
