package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.RandomAccess;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geoshepard.wps.internal.sample.Vertices.Skip;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Reads the features of one layer into {@link Vertices}, once. */
final class VertexReader {
    private static final int FEATURES_PER_POLL = 4096;

    /** Progress is half way after this many features. Counting them first could mean a second query. */
    private static final double HALF_WAY = 500_000;

    /** An attribute within this of z is a copy of it, rounded to two decimals. */
    private static final double Z_ROUNDING = 0.01;

    private final DataLayer layer;
    private final List<SampleAttribute> attributes;
    private final NoData noData;
    private final boolean hasZ;
    private final int limit;
    private final Job job;
    private final LayerTally tally = new LayerTally();
    private final Vertices vertices;

    /** The arguments are those of {@link Vertices#read}, and the attributes that each get a column. */
    VertexReader(DataLayer layer, List<SampleAttribute> attributes, NoData noData, boolean hasZ, int before, Job job) {
        this.layer = layer;
        this.attributes = attributes;
        this.noData = noData;
        this.hasZ = hasZ;
        this.limit = Setting.MAX_SAMPLES.get() - before;
        this.job = job;
        this.vertices = new Vertices(layer, attributes, hasZ, tally);
    }

    Vertices read() {
        SampleValues source = layer.values();
        if (hasZ && source.isZ()) {
            throw source.noAttribute(layer.name());
        }
        List<ToDoubleFunction<SimpleFeature>> readers =
                attributes.stream().map(attribute -> attribute.readerOf(layer)).toList();
        // Such a layer knows its size, where another might run a second query for it.
        if (layer.features() instanceof RandomAccess) {
            ensureCapacity(layer.features().size());
        }
        try (SimpleFeatureIterator iterator = layer.features().features()) {
            while (iterator.hasNext()) {
                if (tally.features++ % FEATURES_PER_POLL == 0) {
                    job.progress(tally.features / (tally.features + HALF_WAY));
                }
                add(iterator.next(), readers);
            }
        }
        source.requireNumbers(layer.name(), tally.features);
        if (vertices.size() < capacity()) {
            vertices.resize(vertices.size());
        }
        return vertices;
    }

    private void add(SimpleFeature feature, List<ToDoubleFunction<SimpleFeature>> readers) {
        int first = vertices.size();
        add(feature.getDefaultGeometry(), layer.values().valueOf(feature));
        for (int i = 0; i < readers.size(); i++) {
            SampleAttribute attribute = attributes.get(i);
            if (first < vertices.size() || (attribute.readsSkipped() && feature.getDefaultGeometry() != null)) {
                Arrays.fill(
                        vertices.column(attribute),
                        first,
                        vertices.size(),
                        readers.get(i).applyAsDouble(feature));
            }
        }
    }

    private void add(@Nullable Object geometry, double value) {
        if (!(geometry instanceof Geometry shape) || shape.isEmpty()) {
            skip(Skip.NO_POSITION, 0);
        } else if (shape instanceof Point point) {
            add(point.getCoordinateSequence(), value);
        } else if (shape instanceof LineString line) {
            add(line.getCoordinateSequence(), value);
        } else if (shape instanceof GeometryCollection parts) {
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                add(parts.getGeometryN(i), value);
            }
        } else {
            skip(Skip.POLYGON, shape.getNumPoints());
            keepIfLevel(shape, value);
        }
    }

    private void keepIfLevel(Geometry polygon, double value) {
        double level = layer.values().isZ() ? polygon.getCoordinate().getZ() : value;
        if (!noData.isMissing(level)
                && (!layer.values().isZ()
                        || Arrays.stream(polygon.getCoordinates()).allMatch(vertex -> vertex.getZ() == level))) {
            job.claim((long) MemoryEstimates.VERTEX * polygon.getNumPoints(), "the polygons of " + layer.name());
            tally.polygons.add(new ConstraintLayer.Part(
                    "feature number " + tally.features + " of " + layer.name(), polygon, level));
        }
    }

    private void add(CoordinateSequence sequence, double featureValue) {
        vertices.startPart();
        for (int i = 0; i < sequence.size(); i++) {
            double height = sequence.getZ(i);
            double value = layer.values().isZ() ? height : featureValue;
            if (!Double.isFinite(sequence.getX(i)) || !Double.isFinite(sequence.getY(i))) {
                skip(Skip.NO_POSITION, 1);
            } else if (hasZ && NoData.isImplied(height)) {
                skip(Skip.NO_Z, 1);
            } else if (noData.isMissing(value)) {
                skip(NoData.isImplied(value) ? Skip.NO_VALUE : Skip.NO_DATA, 1);
            } else {
                makeRoom();
                tally.differsFromZ |= height != 0 && Math.abs(height - value) > Z_ROUNDING;
                vertices.add(sequence.getX(i), sequence.getY(i), height, value);
            }
        }
    }

    private void skip(Skip reason, int count) {
        tally.skip(reason);
        vertices.omit(count);
    }

    private void makeRoom() {
        int size = vertices.size();
        if (size == limit) {
            throw new BadInputException(
                    "data has more than %,d samples, which is the limit. Filter or thin it, or raise %s.",
                    Setting.MAX_SAMPLES.get(), Setting.MAX_SAMPLES.key());
        }
        if (size == capacity()) {
            ensureCapacity(Math.max(1024, size + size / 2L));
        }
    }

    private int capacity() {
        return vertices.values().length;
    }

    private void ensureCapacity(long count) {
        int wanted = (int) Math.min(limit, count);
        if (wanted > capacity()) {
            job.claim(
                    (long) (MemoryEstimates.VERTEX + Double.BYTES * attributes.size()) * (wanted - capacity()),
                    String.format(Locale.ROOT, "about %,d samples", wanted));
            vertices.resize(wanted);
        }
    }
}
