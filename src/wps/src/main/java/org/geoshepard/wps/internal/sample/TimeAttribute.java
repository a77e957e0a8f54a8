package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.time.DateColumn;
import org.geoshepard.wps.internal.time.DateValues;
import org.geoshepard.wps.internal.time.Moment;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geoshepard.wps.internal.time.Timeline;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;

/** Reads {@code timeAttr}. Its column first numbers the distinct values, and once all are known the moments of the {@link Timeline}. */
final class TimeAttribute implements SampleAttribute {
    private final DateColumn dates;
    private final Optional<String> request;
    private final Map<Object, Integer> numbers = new LinkedHashMap<>();
    private final List<String> origins = new ArrayList<>();
    private @Nullable Timeline timeline;

    private TimeAttribute(String name, Optional<String> request) {
        this.dates = new DateColumn(name);
        this.request = request;
    }

    static Optional<TimeAttribute> of(Arguments arguments) {
        return TimeInputs.attributeOf(arguments).map(name -> new TimeAttribute(name, arguments.get(TimeInputs.TIMES)));
    }

    @Override
    public ToDoubleFunction<SimpleFeature> readerOf(DataLayer layer) {
        SimpleFeatureType schema = layer.features().getSchema();
        int index = layer.values().find(dates.attribute());
        if (index < 0) {
            throw new BadInputException(
                    "timeAttr: %s has no attribute \"%s\". Its attributes: %s.",
                    layer.name(),
                    dates.attribute(),
                    schema.getAttributeDescriptors().stream()
                            .filter(attribute -> !attribute.equals(schema.getGeometryDescriptor()))
                            .map(AttributeDescriptor::getLocalName)
                            .collect(Collectors.joining(", ")));
        }
        String suffix = layer.name().equals(SampleInputs.DATA.name()) ? "" : " of " + layer.name();
        return feature -> {
            Object value = feature.getAttribute(index);
            if (value == null
                    || ((value instanceof String || value instanceof Number) && SampleValues.isMissing(value))) {
                return Double.NaN;
            }
            return numbers.computeIfAbsent(DateValues.asStored(value, schema.getDescriptor(index)), first -> {
                origins.add(feature.getID() + suffix);
                return numbers.size();
            });
        };
    }

    /** A moment whose values are all missing is still one of the table, so that bands keep their numbers. */
    @Override
    public boolean readsSkipped() {
        return true;
    }

    @Override
    public void complete(List<Vertices> layers, Job job) {
        removeUndated(layers, job);
        List<Moment> times = dates.read(List.copyOf(numbers.keySet()), origins::get, job);
        NavigableMap<Moment, Integer> counts = new TreeMap<>();
        times.forEach(time -> counts.put(time, 0));
        layers.forEach(layer -> DoubleStream.of(layer.column(this))
                .forEach(number -> counts.merge(times.get((int) number), 1, Integer::sum)));
        timeline = new Timeline(counts, dates, request);
        timeline.reportGaps(job);
        int[] moments = times.stream().mapToInt(timeline::indexOf).toArray();
        for (Vertices layer : layers) {
            double[] column = layer.column(this);
            Arrays.setAll(column, i -> moments[(int) column[i]]);
        }
    }

    private void removeUndated(List<Vertices> layers, Job job) {
        long undated = 0;
        List<String> first = new ArrayList<>();
        for (Vertices layer : layers) {
            double[] column = layer.column(this);
            IntPredicate isUndated = i -> Double.isNaN(column[i]);
            first.addAll(layer.originsOf(isUndated, 1 - first.size()));
            undated += IntStream.range(0, layer.size()).filter(isUndated).count();
            layer.removeIf(isUndated);
        }
        if (layers.stream().allMatch(layer -> layer.size() == 0)) {
            throw new BadInputException(
                    "timeAttr \"%s\" is empty in every feature. Name the attribute that dates the readings.",
                    dates.attribute());
        }
        if (undated > 0) {
            job.count("skippedWithoutTime", undated);
            job.warn("Skipped samples: %,d without a time, the first %s.", undated, String.join("", first));
        }
    }

    /** Known once the column is complete. */
    Timeline timeline() {
        return Objects.requireNonNull(timeline);
    }
}
