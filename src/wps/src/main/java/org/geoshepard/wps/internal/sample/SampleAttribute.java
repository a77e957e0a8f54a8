package org.geoshepard.wps.internal.sample;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;
import org.geotools.api.feature.simple.SimpleFeature;

/** An attribute that gives each sample a number besides its value. {@link Vertices} keeps a column of them. */
interface SampleAttribute {

    /** The number of each feature of a layer, or NaN if it has none. */
    ToDoubleFunction<SimpleFeature> readerOf(DataLayer layer);

    /** Follows the values, which are heights, as those of a layer are multiplied by a factor. Most attributes need not. */
    default void followHeights(Vertices layer, double factor) {}
    /** Whether the reader is also shown the features that have a position but give no sample. */
    default boolean readsSkipped() {
        return false;
    }

    /** Checks the column once all layers are read and converted. It may change numbers in place, and remove vertices. */
    void complete(List<Vertices> layers, Job job);
}
