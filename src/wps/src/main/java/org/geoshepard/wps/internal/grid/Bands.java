package org.geoshepard.wps.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleSeries;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The cells of a result: a band for each moment of dated samples, named by it, and otherwise one. */
public final class Bands {
    /** The cells of one moment, and the surface that they were derived from. */
    public record Band(Grid cells, Surface surface) {}

    private final String name;
    private final OutputGrid output;
    private final SampleLayer data;
    private final List<Map.Entry<String, Grid>> bands = new ArrayList<>();
    private final String method;

    public Bands(
            String name,
            OutputGrid output,
            SampleSeries series,
            BiFunction<SampleSeries.Slice, Job, Band> work,
            Job job) {
        this.name = name;
        this.output = output;
        this.data = series.layer();
        List<String> names = series.times().stream().map(Object::toString).toList();
        if (names.size() > 1) {
            output.claimBands(names.size(), "moments", job);
        }
        List<Optional<Map.Entry<String, Grid>>> results =
                series.map(work.andThen(band -> Map.entry(band.surface.method(), band.cells)), job);
        for (Optional<Map.Entry<String, Grid>> result : results) {
            bands.add(Map.entry(
                    names.isEmpty() ? name : names.get(bands.size()),
                    result.map(Map.Entry::getValue).orElseGet(this::blank)));
        }
        this.method = names.isEmpty() ? results.get(0).orElseThrow().getKey() : series.reportedMethod();
        if (bands.stream().allMatch(band -> band.getValue().isEmpty())) {
            output.explainEmpty(data, job);
        }
    }

    private Grid blank() {
        float[] cells = new float[output.spec().cellCount()];
        Arrays.fill(cells, Grid.NO_DATA);
        return Grid.wrap(output.spec(), cells);
    }

    /** For cells in the unit of the surface. If they are heights, they keep their vertical CRS. */
    public GridCoverage2D asValues(Job job) {
        return in(data.quantity().isHeight() ? data.survey().heightsOn(output.crs(), job) : output.crs());
    }

    /** For cells that are not heights. */
    public GridCoverage2D asDerived() {
        return in(output.crs());
    }

    private GridCoverage2D in(CoordinateReferenceSystem crs) {
        return data.quantity().label(Coverages.of(name, bands, crs, method));
    }
}
