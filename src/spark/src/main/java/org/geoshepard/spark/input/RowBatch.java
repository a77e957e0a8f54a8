package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.wps.internal.tiled.PointRows;

/** The samples of one chunk of a file, laid out as in {@link PointRows}, and a report on them for the driver. */
@SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
public record RowBatch(double[] rows, Report report) implements Serializable {

    /**
     * What the driver learns of a batch.
     *
     * @param crs as text, or empty for none
     * @param unusable the number of rows without a position or a value
     * @param filteredOut the number of points that were withheld or of other classes
     * @param digest a sum of the samples' hashes, and so independent of their order and their files
     * @param error why the file cannot be read, or empty
     */
    public record Report(
            String file,
            String crs,
            double[] extremePoints,
            long samples,
            long unusable,
            long filteredOut,
            long digest,
            List<String> notes,
            String error)
            implements Serializable {}

    static RowBatch of(String file, PointReader.Chunk chunk, ReadOptions options) {
        PointRows points;
        try {
            points = PointRows.read(options.argumentsFor(chunk.layer()), GeoToolsStartup.job());
        } catch (BadInputException e) {
            throw new BadInputException("In %s: %s", file, String.valueOf(e.getMessage()));
        }
        int samples = points.rows().length / Sharding.ROW;
        return new RowBatch(
                points.rows(),
                new Report(
                        file,
                        options.sourceCrs().orElseGet(() -> CrsNames.of(points.crs())),
                        points.outermost(),
                        samples,
                        Math.max(0, chunk.layer().size() - samples),
                        chunk.filteredOut(),
                        digestOf(points.rows()),
                        chunk.notes(),
                        ""));
    }

    static RowBatch failed(String file, BadInputException reason) {
        return new RowBatch(
                new double[0],
                new Report(file, "", new double[0], 0, 0, 0, 0, List.of(), String.valueOf(reason.getMessage())));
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
