package org.geoshepard.wps.internal.tiled;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.sample.DataLayer;
import org.geoshepard.wps.internal.sample.PositionSketch;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleValues;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.sample.Vertices;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * One batch of a survey that is too large to read as one layer. Its rows are the x, y and value of one sample after another, as
 * {@link Sharding} takes them. Sentinels and stray points are still among them, as only the whole survey shows those.
 */
public final class PointRows {

    /** A test of one row. */
    public interface RowTest extends Serializable {
        boolean matches(double x, double y, double value);
    }

    private final DataLayer layer;
    private final Vertices vertices;

    private PointRows(DataLayer layer, Vertices vertices) {
        this.layer = layer;
        this.vertices = vertices;
    }

    /**
     * Reads one layer of the {@link SampleInputs}, which may be empty and must not have lines.
     *
     * @param name how messages call the layer
     * @param job gets only the warnings on the CRS
     */
    public static PointRows read(String name, Arguments arguments, Job job) {
        SimpleFeatureCollection features = arguments.get(SampleInputs.DATA).get(0);
        SimpleFeatureType schema = features.getSchema();
        DataLayer layer = new DataLayer(
                name,
                features,
                DeclaredCrs.resolve(
                        name, schema.getCoordinateReferenceSystem(), arguments.get(SampleInputs.SOURCE_CRS), job),
                SampleValues.of(schema, arguments));
        Vertices vertices = Vertices.read(layer, NoData.of(arguments), false, 0, job);
        if (vertices.size() == 0 && vertices.whyEmpty() instanceof BadInputException mistake) {
            // A layer that has neither z nor the attribute is most likely a sign of a mistyped name.
            arguments
                    .get(SampleInputs.VALUE_ATTR)
                    .filter(names -> layer.values().isZ() && vertices.skipped(Vertices.Skip.NO_VALUE) > 0)
                    .ifPresent(names -> {
                        throw new BadInputException(
                                "%s has no z values, and no attribute \"%s\". %s",
                                name, names.strip(), layer.values().alternatives());
                    });
            throw mistake;
        }
        vertices.forEachPart((from, to) -> {
            if (to - from > 1) {
                throw new BadInputException("%s has lines, which only ReconstructDem can sample. Give points.", name);
            }
        });
        return new PointRows(layer, vertices);
    }

    public double[] rows() {
        double[][] columns = {vertices.x(), vertices.y(), vertices.values()};
        double[] rows = new double[Sharding.ROW * vertices.size()];
        Arrays.setAll(rows, i -> columns[i % Sharding.ROW][i / Sharding.ROW]);
        return rows;
    }

    public BatchSummary summary() {
        return BatchSummary.of(vertices, layer.values());
    }

    /** Names the first few rows that pass a test, as in "at 0, 0 (line 2002 of b.csv)". */
    public List<String> originsOf(RowTest test, int most) {
        return vertices.originsOf(i -> test.matches(vertices.x()[i], vertices.y()[i], vertices.values()[i]), most);
    }

    /** The rows that fail a test. It is the same array if all do. */
    public static double[] without(double[] rows, RowTest test) {
        int[] kept = IntStream.iterate(0, start -> start < rows.length, start -> start + Sharding.ROW)
                .filter(start -> !test.matches(rows[start], rows[start + 1], rows[start + 2]))
                .toArray();
        if (Sharding.ROW * kept.length == rows.length) {
            return rows;
        }
        double[] fewer = new double[Sharding.ROW * kept.length];
        Arrays.setAll(fewer, i -> rows[kept[i / Sharding.ROW] + i % Sharding.ROW]);
        return fewer;
    }

    /** The sketch of some rows, which merges with those of the other batches. */
    public static PositionSketch sketchOf(double[] rows, CoordinateReferenceSystem crs) {
        return PositionSketch.of(column(rows, 0), column(rows, 1), crs);
    }

    public static double[] valuesOf(double[] rows) {
        return column(rows, 2);
    }

    /**
     * A copy of some rows of a survey, in the coordinates of its space. The first impossible one is refused.
     *
     * @param originOf names the first row of the input that passes a test
     */
    public static double[] project(double[] rows, SurveyExtent extent, Function<RowTest, String> originOf) {
        double[] x = column(rows, 0);
        double[] y = column(rows, 1);
        extent.project(
                x,
                y,
                i -> originOf.apply(
                        (east, north, value) -> east == rows[Sharding.ROW * i] && north == rows[Sharding.ROW * i + 1]));
        double[] projected = rows.clone();
        for (int i = 0; i < x.length; i++) {
            projected[Sharding.ROW * i] = x[i];
            projected[Sharding.ROW * i + 1] = y[i];
        }
        return projected;
    }

    private static double[] column(double[] rows, int index) {
        double[] column = new double[rows.length / Sharding.ROW];
        Arrays.setAll(column, row -> rows[Sharding.ROW * row + index]);
        return column;
    }
}
