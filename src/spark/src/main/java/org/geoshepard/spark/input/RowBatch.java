package org.geoshepard.spark.input;

import java.io.Serializable;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.tiled.PointRows;
import org.jspecify.annotations.Nullable;

/** The samples of one chunk of a file, laid out as in {@link PointRows}, and the outcome of reading them. */
@SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
record RowBatch(double[] rows, Outcome outcome) implements Serializable {

    /**
     * For the driver.
     *
     * @param report null if the file cannot be read
     * @param error why not, or empty
     */
    record Outcome(InputFile file, @Nullable BatchReport report, String error) implements Serializable {}

    static RowBatch of(InputFile file, PointReader.Chunk chunk, ReadOptions options) {
        RunLog log = new RunLog(Monitor.NONE);
        PointRows points = PointRows.read(file.name(), options.argumentsFor(chunk.layer()), GeoToolsStartup.job(log));
        CrsDefinition crs = CrsDefinition.of(chunk.layer().getSchema().getCoordinateReferenceSystem(), options);
        return new RowBatch(
                points.rows(),
                new Outcome(
                        file, new BatchReport(file, crs, Transcript.of(log), points.summary(), chunk.remarks()), ""));
    }

    static RowBatch failed(InputFile file, BadInputException reason) {
        return new RowBatch(new double[0], new Outcome(file, null, String.valueOf(reason.getMessage())));
    }
}
