package org.geoshepard.wps.internal.feature;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Geometry;

/** Counts the features of an input that a job keeps as objects, against the limit on vertices and the heap. */
public final class FeatureBudget {
    private final String input;
    private final String what;
    private final Job job;
    private final int limit = Setting.MAX_VERTICES.get();
    private long vertices;

    public FeatureBudget(String input, Job job) {
        this.input = input;
        this.what = "the features of " + input;
        this.job = job;
    }

    public void add(SimpleFeature feature) {
        job.claim(MemoryEstimates.FEATURE + (long) MemoryEstimates.ATTRIBUTE * feature.getAttributeCount(), what);
        addVertices(feature.getDefaultGeometry() instanceof Geometry geometry ? geometry.getNumPoints() : 0);
    }

    void addVertices(int count) {
        vertices += count;
        if (vertices > limit) {
            throw new BadInputException(
                    "%s has more than %,d vertices, which is the limit. Simplify or split it, or raise %s.",
                    input, limit, Setting.MAX_VERTICES.key());
        }
        job.claim((long) MemoryEstimates.FEATURE_VERTEX * count, what);
    }
}
