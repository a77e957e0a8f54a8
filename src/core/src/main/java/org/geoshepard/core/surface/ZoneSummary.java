package org.geoshepard.core.surface;

/**
 * A surface over one zone. The first three are NaN where the zone has no area or no surface.
 *
 * @param mean weighted by area
 * @param samples the distinct samples in the zone or on its border
 */
public record ZoneSummary(double mean, double min, double max, int samples) {}
