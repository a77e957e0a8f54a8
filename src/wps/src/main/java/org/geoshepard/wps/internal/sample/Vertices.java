package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The points and lines of one layer as plain arrays, east first. They start in its CRS and units, and are converted in place. */
public final class Vertices {
    /** Receives a range of vertices: one for a point, more for a line. */
    public interface PartVisitor {
        void visit(int from, int to);
    }

    /** Why a vertex is not read. */
    public enum Skip {
        NO_POSITION("without a position", "skippedWithoutPosition"),
        NO_Z("without a z", "skippedWithoutZ"),
        NO_VALUE("without a value", "skippedWithoutValue"),
        NO_DATA("with a value that noData lists", "skippedNoData"),
        POLYGON("with polygon geometry", "skippedPolygons");

        private final String description;
        private final String countName;

        Skip(String description, String countName) {
            this.description = description;
            this.countName = countName;
        }

        public void report(long count, Job job) {
            if (count > 0) {
                job.note("Skipped samples: %,d %s.", count, description);
                job.count(countName, count);
            }
        }
    }

    private static final int FEATURES_PER_POLL = 4096;

    /** Progress is half way after this many features. Counting them first could mean a second query. */
    private static final double HALF_WAY = 500_000;

    /** An attribute within this of z is a copy of it, rounded to two decimals. */
    private static final double Z_ROUNDING = 0.01;

    private final DataLayer layer;
    private final NoData noData;
    private final boolean isNorthFirst;
    private final boolean hasZ;
    private final int limit;
    private final Job job;
    private final Map<Skip, Integer> skips = new EnumMap<>(Skip.class);

    /** The vertices that are left out, by their indexes in the layer. */
    private final BitSet omitted = new BitSet();

    private final List<ConstraintLayer.Part> polygons = new ArrayList<>();

    private final Map<SampleAttribute, double[]> columns = new LinkedHashMap<>();
    private BitSet partStarts = new BitSet();
    private double[] x = {};
    private double[] y = {};
    private double[] z = {};
    private double[] values = {};
    private int size;
    private int visited;
    private int features;
    private boolean differsFromZ;

    private Vertices(DataLayer layer, NoData noData, boolean hasZ, int limit, Job job) {
        this.layer = layer;
        this.noData = noData;
        this.isNorthFirst = Crs.isNorthFirst(layer.crs());
        this.hasZ = hasZ;
        this.limit = limit;
        this.job = job;
    }

    /**
     * Reads a layer, which may have no usable vertex.
     *
     * @param hasZ whether z is a third coordinate, which every vertex needs
     * @param before the number of samples in earlier layers, which count against the limit
     */
    public static Vertices read(DataLayer layer, NoData noData, boolean hasZ, int before, Job job) {
        return read(layer, List.of(), noData, hasZ, before, job);
    }

    /** The same with a column for each of some attributes. */
    static Vertices read(
            DataLayer layer, List<SampleAttribute> attributes, NoData noData, boolean hasZ, int before, Job job) {
        SampleValues source = layer.values();
        if (hasZ && source.isZ()) {
            throw source.noAttribute(layer.name());
        }
        Vertices vertices = new Vertices(layer, noData, hasZ, Setting.MAX_SAMPLES.get() - before, job);
        attributes.forEach(attribute -> vertices.columns.put(attribute, new double[0]));
        List<ToDoubleFunction<SimpleFeature>> readers =
                attributes.stream().map(attribute -> attribute.readerOf(layer)).toList();
        // Such a layer knows its size, where another might run a second query for it.
        if (layer.features() instanceof RandomAccess) {
            vertices.ensureCapacity(layer.features().size());
        }
        try (SimpleFeatureIterator iterator = layer.features().features()) {
            while (iterator.hasNext()) {
                if (vertices.features++ % FEATURES_PER_POLL == 0) {
                    job.progress(vertices.features / (vertices.features + HALF_WAY));
                }
                SimpleFeature feature = iterator.next();
                int first = vertices.size;
                vertices.add(feature.getDefaultGeometry(), source.valueOf(feature));
                for (int i = 0; i < readers.size(); i++) {
                    SampleAttribute attribute = attributes.get(i);
                    if (first < vertices.size || (attribute.readsSkipped() && feature.getDefaultGeometry() != null)) {
                        Arrays.fill(vertices.column(attribute), first, vertices.size, readers.get(i).applyAsDouble(feature));
                    }
                }
            }
        }
        source.requireNumbers(layer.name(), vertices.features);
        if (vertices.size < vertices.x.length) {
            vertices.resize(vertices.size);
        }
        return vertices;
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
            polygons.add(
                    new ConstraintLayer.Part("feature number " + features + " of " + layer.name(), polygon, level));
        }
    }

    private void add(CoordinateSequence sequence, double featureValue) {
        partStarts.set(size);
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
                if (size == limit) {
                    throw new BadInputException(
                            "data has more than %,d samples, which is the limit. Filter or thin it, or raise %s.",
                            Setting.MAX_SAMPLES.get(), Setting.MAX_SAMPLES.key());
                }
                if (size == x.length) {
                    ensureCapacity(Math.max(1024, size + size / 2L));
                }
                x[size] = sequence.getX(i);
                y[size] = sequence.getY(i);
                if (hasZ) {
                    z[size] = height;
                }
                differsFromZ |= height != 0 && Math.abs(height - value) > Z_ROUNDING;
                values[size++] = value;
                visited++;
            }
        }
    }

    /** An unusable vertex splits its line in two. */
    private void skip(Skip reason, int vertices) {
        skips.merge(reason, 1, Integer::sum);
        omitted.set(visited, visited + vertices);
        visited += vertices;
        partStarts.set(size);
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
        columns.replaceAll((attribute, column) -> Arrays.copyOf(column, capacity));
    }

    /** Leaves out the vertices whose index passes a test, and splits their lines there. */
    void removeIf(IntPredicate isRemoved) {
        BitSet starts = new BitSet();
        int kept = 0;
        for (int i = 0, inLayer = omitted.nextClearBit(0); i < size; i++, inLayer = omitted.nextClearBit(inLayer + 1)) {
            if (isRemoved.test(i)) {
                omitted.set(inLayer);
                starts.set(kept);
                continue;
            }
            if (partStarts.get(i)) {
                starts.set(kept);
            }
            x[kept] = x[i];
            y[kept] = y[i];
            if (hasZ) {
                z[kept] = z[i];
            }
            for (double[] column : columns.values()) {
                column[kept] = column[i];
            }
            values[kept++] = values[i];
        }
        partStarts = starts;
        size = kept;
        resize(kept);
    }

    /** Names the first few vertices whose index passes a test, as the user knows them. */
    public List<String> originsOf(IntPredicate isNamed, int most) {
        IntStream.Builder indexes = IntStream.builder();
        int named = 0;
        for (int i = 0, inLayer = omitted.nextClearBit(0);
                i < size && named < most;
                i++, inLayer = omitted.nextClearBit(inLayer + 1)) {
            if (isNamed.test(i)) {
                indexes.add(inLayer);
                named++;
            }
        }
        return named == 0 ? List.of() : layer.originsOf(indexes.build().toArray());
    }

    /** Whether the vertex with an index in the layer is in the arrays. */
    boolean holds(int inLayer) {
        return !omitted.get(inLayer);
    }

    /** Why the layer has no samples. It is a {@link NothingToDrawException} if another filter or time might give it some. */
    public RuntimeException whyEmpty() {
        if (features == 0) {
            return new NothingToDrawException(new BadInputException(
                    "%s has no features. Give a layer of points or lines, or widen its filter.", layer.name()));
        }
        if (skipped(Skip.NO_DATA) > 0) {
            return new NothingToDrawException(new BadInputException(
                    "%s has only values that noData lists. Check noData and valueAttr.", layer.name()));
        }
        if (skipped(Skip.NO_Z) > 0) {
            return new BadInputException(
                    "%s has no z coordinates, which a volume needs. Give 3D points, or a column called z.",
                    layer.name());
        }
        if (skipped(Skip.NO_VALUE) > 0) {
            BadInputException noValues = layer.values().noValues(layer.name());
            return layer.values().isZ() ? noValues : new NothingToDrawException(noValues);
        }
        String reasons = Arrays.stream(Skip.values())
                .filter(reason -> skipped(reason) > 0)
                .map(reason -> String.format(Locale.ROOT, "%,d %s", skipped(reason), reason.description))
                .collect(Collectors.joining(", "));
        return new BadInputException("%s has no usable samples: %s. Give points or lines.", layer.name(), reasons);
    }

    public int skipped(Skip reason) {
        return skips.getOrDefault(reason, 0);
    }

    /** The polygons that have one value, as they were read. They give no samples, and are among those that were skipped. */
    List<ConstraintLayer.Part> polygons() {
        return polygons;
    }

    DataLayer layer() {
        return layer;
    }

    /** Whether the layer has a z of its own, other than 0, which its values do not repeat. */
    boolean differsFromZ() {
        return differsFromZ;
    }

    public int features() {
        return features;
    }

    public int size() {
        return size;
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

    /** The numbers of one of the attributes that were read. */
    double[] column(SampleAttribute attribute) {
        return Objects.requireNonNull(columns.get(attribute));
    }

    /** Makes each vertex a point of its own, except on contours, which have one value throughout. */
    void splitTracks() {
        forEachPart((from, to) -> {
            if (Arrays.stream(values, from, to).anyMatch(value -> value != values[from])) {
                partStarts.set(from, to);
            }
        });
    }

    void addTo(Fingerprint fingerprint) {
        fingerprint.add(x()).add(y()).add(z).add(values).add(partStarts.toByteArray());
        columns.values().forEach(fingerprint::add);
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
