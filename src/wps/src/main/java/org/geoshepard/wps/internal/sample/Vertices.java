package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.RandomAccess;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The points and lines of a layer as plain arrays, in the layer's own coordinates. What is left out is reported. */
public final class Vertices {

    /** Receives a range of vertices: one for a point, more for a line. */
    public interface PartVisitor {
        void visit(int from, int to);
    }

    private static final int FEATURES_PER_POLL = 4096;

    /** Progress is half way after this many features. Counting them first could mean a second query. */
    private static final double HALF_WAY = 500_000;

    private final SampleValues source;
    private final boolean hasHeights;
    private final Job job;
    private final int limit = Setting.MAX_SAMPLES.get();
    private final BitSet partStarts = new BitSet();
    private double[] x = new double[1024];
    private double[] y = new double[1024];
    private double[] z;
    private double[] values = new double[1024];
    private int size;
    private int features;
    private int withoutPlace;
    private int withoutHeight;
    private int withoutValue;
    private int polygons;

    private Vertices(SampleValues source, boolean hasHeights, Job job) {
        this.job = job;
        this.hasHeights = hasHeights;
        this.z = new double[hasHeights ? x.length : 0];
        this.source = source;
    }

    /** With {@code hasHeights}, z is a third coordinate, which every vertex needs. */
    public static Vertices read(SimpleFeatureCollection data, SampleValues source, boolean hasHeights, Job job) {
        if (hasHeights && source.isZ()) {
            throw source.noAttribute();
        }
        Vertices vertices = new Vertices(source, hasHeights, job);
        // Such a layer knows its size, where another might run a second query for it.
        if (data instanceof RandomAccess) {
            vertices.makeRoomFor(data.size());
        }
        try (SimpleFeatureIterator iterator = data.features()) {
            while (iterator.hasNext()) {
                if (vertices.features++ % FEATURES_PER_POLL == 0) {
                    job.progress(vertices.features / (vertices.features + HALF_WAY));
                }
                SimpleFeature feature = iterator.next();
                vertices.add(feature.getDefaultGeometry(), source.valueOf(feature));
            }
        }
        source.rejectText(vertices.features);
        vertices.report();
        if (vertices.size < vertices.x.length) {
            vertices.resize(vertices.size);
        }
        return vertices;
    }

    private void add(@Nullable Object geometry, double value) {
        if (!(geometry instanceof Geometry shape) || shape.isEmpty()) {
            withoutPlace++;
        } else if (shape instanceof Point point) {
            add(point.getCoordinateSequence(), value);
        } else if (shape instanceof LineString line) {
            add(line.getCoordinateSequence(), value);
        } else if (shape instanceof GeometryCollection parts) {
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                add(parts.getGeometryN(i), value);
            }
        } else {
            polygons++;
        }
    }

    /** A vertex that cannot be used breaks its line in two. */
    private void add(CoordinateSequence sequence, double featureValue) {
        partStarts.set(size);
        for (int i = 0; i < sequence.size(); i++) {
            double value = source.isZ() ? sequence.getZ(i) : featureValue;
            if (!Double.isFinite(sequence.getX(i)) || !Double.isFinite(sequence.getY(i))) {
                withoutPlace++;
                partStarts.set(size);
            } else if (hasHeights && !(Math.abs(sequence.getZ(i)) < SampleValues.NO_DATA_MAGNITUDE)) {
                withoutHeight++;
                partStarts.set(size);
            } else if (!(Math.abs(value) < SampleValues.NO_DATA_MAGNITUDE)) {
                withoutValue++;
                partStarts.set(size);
            } else {
                if (size == limit) {
                    throw new BadInputException(
                            "data has more than %,d samples, which is the limit. Filter or thin it, or raise %s.",
                            limit, Setting.MAX_SAMPLES.key());
                }
                if (size == x.length) {
                    makeRoomFor(size + size / 2L);
                }
                x[size] = sequence.getX(i);
                y[size] = sequence.getY(i);
                if (hasHeights) {
                    z[size] = sequence.getZ(i);
                }
                values[size++] = value;
            }
        }
    }

    private void makeRoomFor(long count) {
        int capacity = (int) Math.min(limit, count);
        if (capacity > x.length) {
            job.claim(
                    (long) MemoryEstimates.VERTEX * (capacity - x.length),
                    String.format(Locale.ROOT, "about %,d samples", capacity));
            resize(capacity);
        }
    }

    private void resize(int capacity) {
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        z = Arrays.copyOf(z, hasHeights ? capacity : 0);
        values = Arrays.copyOf(values, capacity);
    }

    private void report() {
        List<String> skipped = new ArrayList<>();
        addCount(skipped, withoutPlace, "without a position");
        addCount(skipped, withoutHeight, "without a z");
        addCount(skipped, withoutValue, "without a value");
        addCount(skipped, polygons, "in the form of polygons");
        if (size > 0) {
            skipped.forEach(count -> job.note("Skipped samples: %s.", count));
        } else if (features == 0) {
            throw new RenderingTransformation.NothingToDraw(new BadInputException(
                    "data has no features. Give a layer of points or lines, or widen its filter."));
        } else if (withoutHeight > 0) {
            throw new BadInputException(
                    "data has no z coordinates, which a volume needs. Give 3D points, or a column called z.");
        } else if (withoutValue > 0) {
            throw source.isZ() ? source.noValues() : new RenderingTransformation.NothingToDraw(source.noValues());
        } else {
            throw new BadInputException(
                    "data has no usable samples: %s. Give points or lines.", String.join(", ", skipped));
        }
    }

    private static void addCount(List<String> counts, int count, String kind) {
        if (count > 0) {
            counts.add(String.format(Locale.ROOT, "%,d %s", count, kind));
        }
    }

    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    /** Empty unless z was read as a coordinate. */
    double[] z() {
        return z;
    }

    public double[] values() {
        return values;
    }

    Fingerprint fingerprint() {
        return new Fingerprint().add(x).add(y).add(z).add(values).add(partStarts.toByteArray());
    }

    public void forEachPart(PartVisitor visitor) {
        partStarts.set(size);
        int from = 0;
        while (from < size) {
            int to = partStarts.nextSetBit(from + 1);
            visitor.visit(from, to);
            from = to;
        }
    }
}
