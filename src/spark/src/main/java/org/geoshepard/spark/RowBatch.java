package org.geoshepard.spark;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.internal.tiled.PointRows;

/** The samples of one portion of a file, as {@link PointRows} has them, and what the driver needs to know of them. */
@SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
record RowBatch(double[] rows, Report report) implements Serializable {

    /**
     * @param crs as text, and empty for none
     * @param unusable the rows without a position or a value
     * @param passedOver the points that were withheld or of other classes
     * @param digest a sum over the samples, so that it does not depend on their order or their files
     * @param problem why the file cannot be read, or empty
     */
    record Report(
            String file,
            String crs,
            double[] outermost,
            long samples,
            long unusable,
            long passedOver,
            long digest,
            List<String> notes,
            String problem)
            implements Serializable {}

    static RowBatch of(String file, PointFile.Portion portion, DemRequest request) {
        PointRows points;
        try {
            points = PointRows.read(request.sampleArguments(portion.layer()), GeoToolsStart.job());
        } catch (BadInputException e) {
            throw new BadInputException("In %s: %s", file, String.valueOf(e.getMessage()));
        }
        int samples = points.rows().length / Sharding.ROW;
        return new RowBatch(
                points.rows(),
                new Report(
                        file,
                        request.text(DemRequest.SOURCE_CRS).orElseGet(() -> CrsNames.of(points.crs())),
                        points.outermost(),
                        samples,
                        Math.max(0, portion.layer().size() - samples),
                        portion.passedOver(),
                        digestOf(points.rows()),
                        portion.notes(),
                        ""));
    }

    static RowBatch failed(String file, BadInputException reason) {
        return new RowBatch(
                new double[0],
                new Report(file, "", new double[0], 0, 0, 0, 0, List.of(), String.valueOf(reason.getMessage())));
    }

    private static long digestOf(double[] rows) {
        long sum = 0;
        for (int at = 0; at < rows.length; at += Sharding.ROW) {
            long hash = 0;
            for (int i = at; i < at + Sharding.ROW; i++) {
                // The first draw from a seed is a thorough mix of its bits.
                hash = new SplittableRandom(hash ^ Double.doubleToLongBits(rows[i])).nextLong();
            }
            sum += hash;
        }
        return sum;
    }
}
