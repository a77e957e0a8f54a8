package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.RandomAccess;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The points and lines of a layer as plain arrays, in the layer's CRS but east first. What is skipped is reported. */
public final class Vertices {

    /** Receives a range of vertices: one for a point, more for a line. */
    public interface PartVisitor {
        void visit(int from, int to);
    }

    private static final int FEATURES_PER_POLL = 4096;

    /** Progress is half way after this many features. Counting them first could mean a second query. */
    private static final double HALF_WAY = 500_000;

    private final SampleValues source;
    private final CoordinateReferenceSystem crs;
    private final boolean isNorthFirst;
    private final boolean hasZ;
    private final Job job;
    private final int limit = Setting.MAX_SAMPLES.get();
    private final BitSet partStarts = new BitSet();
    private double[] x = new double[1024];
    private double[] y = new double[1024];
    private double[] z;
    private double[] values = new double[1024];
    private int size;
    private int features;
    private int withoutPosition;
    private int withoutZ;
    private int withoutValue;
    private int polygons;

    private Vertices(SampleValues source, @Nullable CoordinateReferenceSystem declared, boolean hasZ, Job job) {
        this.crs = Crs.eastFirst(declared);
        this.isNorthFirst = Crs.isNorthFirst(declared);
        this.job = job;
        this.hasZ = hasZ;
        this.z = new double[hasZ ? x.length : 0];
        this.source = source;
    }

    /** Reads the {@link SampleInputs}. With {@code hasZ}, z is a third coordinate, which every vertex needs. */
    public static Vertices read(Arguments arguments, boolean hasZ, Job job) {
        SimpleFeatureCollection data = arguments.get(SampleInputs.DATA);
        SampleValues source = new SampleValues(arguments);
        if (hasZ && source.isZ()) {
            throw source.noAttribute();
        }
        Vertices vertices = new Vertices(source, SampleInputs.declaredCrs(arguments), hasZ, job);
        // Such a layer knows its size, where another might run a second query for it.
        if (data instanceof RandomAccess) {
            vertices.ensureCapacity(data.size());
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
        source.requireNumbers(vertices.features);
        vertices.report();
        if (vertices.size < vertices.x.length) {
            vertices.resize(vertices.size);
        }
        return vertices;
    }

    private void add(@Nullable Object geometry, double value) {
        if (!(geometry instanceof Geometry shape) || shape.isEmpty()) {
            withoutPosition++;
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

    /** An unusable vertex splits its line in two. */
    private void add(CoordinateSequence sequence, double featureValue) {
        partStarts.set(size);
        for (int i = 0; i < sequence.size(); i++) {
            double value = source.isZ() ? sequence.getZ(i) : featureValue;
            if (!Double.isFinite(sequence.getX(i)) || !Double.isFinite(sequence.getY(i))) {
                withoutPosition++;
                partStarts.set(size);
            } else if (hasZ && NoData.isImplied(sequence.getZ(i))) {
                withoutZ++;
                partStarts.set(size);
            } else if (source.isMissing(value)) {
                withoutValue++;
                partStarts.set(size);
            } else {
                if (size == limit) {
                    throw new BadInputException(
                            "data has more than %,d samples, which is the limit. Filter or thin it, or raise %s.",
                            limit, Setting.MAX_SAMPLES.key());
                }
                if (size == x.length) {
                    ensureCapacity(size + size / 2L);
                }
                x[size] = sequence.getX(i);
                y[size] = sequence.getY(i);
                if (hasZ) {
                    z[size] = sequence.getZ(i);
                }
                values[size++] = value;
            }
        }
    }

    private void ensureCapacity(long count) {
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
        z = Arrays.copyOf(z, hasZ ? capacity : 0);
        values = Arrays.copyOf(values, capacity);
    }

    private void report() {
        List<String> skipped = new ArrayList<>();
        addCount(skipped, withoutPosition, "without a position");
        addCount(skipped, withoutZ, "without a z");
        addCount(skipped, withoutValue, "without a value");
        addCount(skipped, polygons, "with polygon geometry");
        if (size > 0) {
            skipped.forEach(count -> job.note("Skipped samples: %s.", count));
        } else if (features == 0) {
            throw new NothingToDrawException(new BadInputException(
                    "data has no features. Give a layer of points or lines, or widen its filter."));
        } else if (withoutZ > 0) {
            throw new BadInputException(
                    "data has no z coordinates, which a volume needs. Give 3D points, or a column called z.");
        } else if (withoutValue > 0) {
            throw source.isZ() ? source.noValues() : new NothingToDrawException(source.noValues());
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

    public CoordinateReferenceSystem crs() {
        return crs;
    }

    public double[] x() {
        return isNorthFirst ? y : x;
    }

    public double[] y() {
        return isNorthFirst ? x : y;
    }

    /** Empty unless z was read as a coordinate. */
    double[] z() {
        return z;
    }

    public double[] values() {
        return values;
    }

    Fingerprint fingerprint() {
        return new Fingerprint().add(crs).add(x()).add(y()).add(z).add(values).add(partStarts.toByteArray());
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
