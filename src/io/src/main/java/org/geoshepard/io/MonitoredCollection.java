package org.geoshepard.io;

import org.geoshepard.core.Job;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.DecoratingSimpleFeatureCollection;
import org.geotools.feature.collection.DecoratingSimpleFeatureIterator;

/** A layer that reports progress to a job as it is iterated, so that writing it can be monitored and cancelled. */
final class MonitoredCollection extends DecoratingSimpleFeatureCollection {
    private final Job job;
    private double done;

    MonitoredCollection(SimpleFeatureCollection layer, Job job) {
        super(layer);
        this.job = job;
    }

    @Override
    public SimpleFeatureIterator features() {
        int count = size();
        return new DecoratingSimpleFeatureIterator(super.features()) {
            private int visited;

            @Override
            public SimpleFeature next() {
                // Some writers make two passes.
                done = Math.max(done, (double) visited++ / count);
                job.progress(done);
                return super.next();
            }
        };
    }
}
