package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * How samples are read from the input files. Its {@code toString} is part of the index's cache key.
 *
 * @param inputs the text of the sample inputs that affect reading, by name
 */
public record ReadOptions(SortedMap<String, String> inputs) implements Serializable {

    /** The one input that is for the readers of files, and not for a process. */
    public static final String COLUMNS = "columns";

    /** Picks the inputs that affect reading out of all those of a request. */
    public static ReadOptions of(Map<String, String> all) {
        SortedMap<String, String> inputs = new TreeMap<>(all);
        inputs.keySet()
                .retainAll(Stream.concat(SampleInputs.GROUP.stream().map(Input::name), Stream.of(COLUMNS))
                        .toList());
        inputs.remove(SampleInputs.DATA.name());
        SampleInputs.OF_METHOD.forEach(input -> inputs.remove(input.name()));
        return new ReadOptions(inputs);
    }

    Optional<String> valueAttr() {
        return Optional.ofNullable(inputs.get(SampleInputs.VALUE_ATTR.name()));
    }

    /** Empty if they are not given. */
    String columns() {
        return inputs.getOrDefault(COLUMNS, "");
    }

    public NoData noData() {
        return NoData.of(new Arguments(List.of(NoData.INPUT), inputs));
    }

    Optional<String> sourceCrs() {
        return Optional.ofNullable(inputs.get(SampleInputs.SOURCE_CRS.name()));
    }

    /** The arguments with which one chunk of points is read. */
    Arguments argumentsFor(SimpleFeatureCollection chunk) {
        Map<String, Object> values = new HashMap<>(inputs);
        values.put(SampleInputs.DATA.name(), chunk);
        sourceCrs()
                .ifPresent(text -> values.put(
                        SampleInputs.SOURCE_CRS.name(), CrsText.decode(SampleInputs.SOURCE_CRS.name(), text)));
        return new Arguments(SampleInputs.GROUP, values);
    }
}
