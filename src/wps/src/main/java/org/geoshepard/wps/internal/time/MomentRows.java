package org.geoshepard.wps.internal.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.locationtech.jts.geom.Geometry;

/** A layer in which each feature is repeated for every moment. The copies have the id of the feature and the number of the moment. */
public final class MomentRows {
    private final List<Moment> times;
    private final AuxiliaryLayer rows;

    public MomentRows(AuxiliaryLayer layer, List<Moment> times, Job job) {
        long count = (long) layer.features().size() * times.size();
        if (count > Setting.MAX_VERTICES.get()) {
            throw new BadInputException(
                    "%,d features at %,d moments make %,d rows, and the limit is %,d. Ask for fewer times, or raise %s.",
                    layer.features().size(),
                    times.size(),
                    count,
                    Setting.MAX_VERTICES.get(),
                    Setting.MAX_VERTICES.key());
        }
        job.claim(
                count
                        * (MemoryEstimates.FEATURE
                                + 2L
                                        * MemoryEstimates.ATTRIBUTE
                                        * layer.schema().getAttributeCount()),
                String.format(Locale.ROOT, "%,d rows", count));
        List<SimpleFeature> features = new ArrayList<>();
        List<Geometry> geometries = new ArrayList<>();
        for (int i = 0; i < layer.features().size(); i++) {
            SimpleFeature feature = layer.features().get(i);
            for (int moment = 1; moment <= times.size(); moment++) {
                features.add(SimpleFeatureBuilder.build(
                        feature.getFeatureType(), feature.getAttributes(), feature.getID() + "." + moment));
                geometries.add(layer.geometries().get(i));
            }
        }
        this.times = times;
        this.rows = new AuxiliaryLayer(layer.schema(), features, geometries, layer.crs());
    }

    /** The rows with {@code time} and more attributes, which each moment gives by the index of the feature, if it has any. */
    public SimpleFeatureCollection with(
            List<Map.Entry<String, Class<?>>> added, List<Optional<IntFunction<? extends List<?>>>> values, Job job) {
        List<Map.Entry<String, Class<?>>> columns = new ArrayList<>(added);
        columns.add(0, Map.entry("time", String.class));
        return rows.with(
                columns,
                row -> {
                    List<Object> attributes = new ArrayList<>(
                            List.of(times.get(row % times.size()).toString()));
                    attributes.addAll(values.get(row % times.size())
                            .<List<?>>map(ofMoment -> ofMoment.apply(row / times.size()))
                            .orElseGet(() -> Collections.nCopies(added.size(), Double.NaN)));
                    return attributes;
                },
                job);
    }
}
