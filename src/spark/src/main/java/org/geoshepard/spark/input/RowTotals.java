package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.internal.sample.PositionSketch;
import org.geoshepard.wps.internal.tiled.PointRows;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * A summary of rows that does not depend on their order or their files.
 *
 * @param digest a sum of the rows' hashes
 * @param min of the values, as is {@code max}
 */
record RowTotals(PositionSketch sketch, long count, long digest, double min, double max) implements Serializable {

    static RowTotals of(double[] rows, CoordinateReferenceSystem crs) {
        DoubleSummaryStatistics values = Arrays.stream(PointRows.valuesOf(rows)).summaryStatistics();
        return new RowTotals(
                PointRows.sketchOf(rows, crs), values.getCount(), digestOf(rows), values.getMin(), values.getMax());
    }

    RowTotals merge(RowTotals other) {
        return new RowTotals(
                sketch.merge(other.sketch),
                count + other.count,
                digest + other.digest,
                Math.min(min, other.min),
                Math.max(max, other.max));
    }

    private static long digestOf(double[] rows) {
        long sum = 0;
        for (int start = 0; start < rows.length; start += Sharding.ROW) {
            long hash = 0;
            for (int i = start; i < start + Sharding.ROW; i++) {
                // The generator's first output is a well-mixed hash of its seed.
                hash = new SplittableRandom(hash ^ Double.doubleToLongBits(rows[i])).nextLong();
            }
            sum += hash;
        }
        return sum;
    }
}
