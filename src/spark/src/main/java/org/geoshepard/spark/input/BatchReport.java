package org.geoshepard.spark.input;

import java.io.Serializable;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.tiled.BatchSummary;

/**
 * What the driver learns of a batch.
 *
 * @param onCrs the warnings on its CRS
 */
record BatchReport(
        InputFile file, CrsDefinition crs, Transcript onCrs, BatchSummary summary, PointReader.Remarks remarks)
        implements Serializable {}
