package org.geoshepard.wps.internal.sample;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.coverage.Sentinels;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Reads the layers of a survey, and leaves out the vertices that are no measurements. */
final class Screening {
    private Screening() {}

    /** Some layers may be empty, as tiles of a delivery are, but one that lacks z or points is a mistake. */
    static List<Vertices> readAll(
            List<DataLayer> given, List<SampleAttribute> attributes, NoData noData, boolean hasZ, Job job) {
        List<Vertices> layers = new ArrayList<>();
        int size = 0;
        for (DataLayer layer : given) {
            Job part = job.part((double) layers.size() / given.size(), (layers.size() + 1.0) / given.size());
            Vertices vertices = new VertexReader(layer, attributes, noData, hasZ, size, part).read();
            if (vertices.size() == 0 && vertices.whyEmpty() instanceof BadInputException mistake) {
                throw mistake;
            }
            layers.add(vertices);
            size += vertices.size();
        }
        if (size == 0) {
            throw layers.get(0).whyEmpty();
        }
        job.count("layers", layers.size());
        job.count("features", layers.stream().mapToLong(Vertices::features).sum());
        for (Vertices.Skip reason : Vertices.Skip.values()) {
            // Polygons may yet be lakes, so WaterLayer reports them.
            if (reason != Vertices.Skip.POLYGON) {
                reason.report(
                        layers.stream()
                                .mapToLong(layer -> layer.skipped(reason))
                                .sum(),
                        job);
            }
        }
        List<DataLayer> empty = layers.stream()
                .filter(layer -> layer.size() == 0)
                .map(Vertices::layer)
                .toList();
        if (!empty.isEmpty()) {
            job.note("There are no samples in %s.", DataLayer.nameOf(empty));
        }
        return layers;
    }

    /** Comes before any conversion of units, after which a sentinel would not be recognised. */
    static void removeSentinels(
            List<Vertices> layers, Function<Vertices, double[]> column, NoData given, String name, Job job) {
        Sentinels sentinels = new Sentinels();
        for (Vertices layer : layers) {
            for (double value : column.apply(layer)) {
                sentinels.add(value);
            }
        }
        NoData detected = given.withDetected(sentinels, name, job);
        if (!detected.equals(given)) {
            layers.forEach(layer -> layer.removeIf(i -> detected.isMissing(column.apply(layer)[i])));
        }
        if (layers.stream().allMatch(layer -> layer.size() == 0)) {
            throw new NothingToDrawException(new BadInputException(
                    "%s has only NoData values. Give noData none if they are measurements.", name));
        }
    }

    /** Reports stray points, removes them if it may, and returns the sketch of the vertices that remain. */
    static PositionSketch withoutStrays(
            List<Vertices> layers, CoordinateReferenceSystem crs, boolean mayRemove, Job job) {
        PositionSketch sketch = sketchOf(layers, crs);
        StrayPoints strays = StrayPoints.among(sketch);
        if (strays.isEmpty()) {
            return sketch;
        }
        List<String> names = new ArrayList<>();
        long count = 0;
        for (Vertices layer : layers) {
            IntPredicate isStray = i -> strays.contains(layer.x()[i], layer.y()[i]);
            count += IntStream.range(0, layer.size()).filter(isStray).count();
            names.addAll(layer.originsOf(isStray, StrayPoints.NAMED - names.size()));
            if (mayRemove) {
                layer.removeIf(isStray);
            }
        }
        strays.report(count, names, !mayRemove, job);
        return mayRemove ? sketchOf(layers, crs) : sketch;
    }

    private static PositionSketch sketchOf(List<Vertices> layers, CoordinateReferenceSystem crs) {
        return PositionSketch.of(joined(layers, Vertices::x), joined(layers, Vertices::y), crs);
    }

    /** The copy is within {@link MemoryEstimates#VERTEX}, as the arrays have stopped growing. */
    private static double[] joined(List<Vertices> layers, Function<Vertices, double[]> column) {
        if (layers.size() == 1) {
            return column.apply(layers.get(0));
        }
        DoubleBuffer all =
                DoubleBuffer.allocate(layers.stream().mapToInt(Vertices::size).sum());
        layers.forEach(layer -> all.put(column.apply(layer)));
        return all.array();
    }
}
