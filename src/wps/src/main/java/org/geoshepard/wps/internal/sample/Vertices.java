package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;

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

        final String description;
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

    private final DataLayer layer;
    private final boolean isNorthFirst;
    private final boolean hasZ;
    private final LayerTally tally;

    /** The vertices that are left out, by their indexes in the layer. */
    private final BitSet omitted = new BitSet();

    private final Map<SampleAttribute, double[]> columns = new LinkedHashMap<>();
    private BitSet partStarts = new BitSet();
    private double[] x = {};
    private double[] y = {};
    private double[] z = {};
    private double[] values = {};
    private int size;
    private int visited;

    /** An empty layer, for a {@link VertexReader} to fill. */
    Vertices(DataLayer layer, List<SampleAttribute> attributes, boolean hasZ, LayerTally tally) {
        this.layer = layer;
        this.isNorthFirst = Crs.isNorthFirst(layer.crs());
        this.hasZ = hasZ;
        this.tally = tally;
        attributes.forEach(attribute -> columns.put(attribute, new double[0]));
    }

    /**
     * Reads a layer, which may have no usable vertex.
     *
     * @param hasZ whether z is a third coordinate, which every vertex needs
     * @param before the number of samples in earlier layers, which count against the limit
     */
    public static Vertices read(DataLayer layer, NoData noData, boolean hasZ, int before, Job job) {
        return new VertexReader(layer, List.of(), noData, hasZ, before, job).read();
    }

    /** Makes the next vertex the first of a point or a line. */
    void startPart() {
        partStarts.set(size);
    }

    /** Adds a vertex in the axis order of the layer. There must be room for it. */
    void add(double first, double second, double height, double value) {
        x[size] = first;
        y[size] = second;
        if (hasZ) {
            z[size] = height;
        }
        values[size++] = value;
        visited++;
    }

    /** Passes over some vertices of the layer, and splits their line there. */
    void omit(int count) {
        omitted.set(visited, visited + count);
        visited += count;
        startPart();
    }

    void resize(int capacity) {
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
        return tally.whyEmpty(layer);
    }

    public int skipped(Skip reason) {
        return tally.skipped(reason);
    }

    /** The polygons that have one value, as they were read. They give no samples, and are among those that were skipped. */
    List<ConstraintLayer.Part> polygons() {
        return tally.polygons;
    }

    DataLayer layer() {
        return layer;
    }

    /** Whether the layer has a z of its own, other than 0, which its values do not repeat. */
    boolean differsFromZ() {
        return tally.differsFromZ;
    }

    public int features() {
        return tally.features;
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
