package org.geoshepard.spark.input;

import org.geoshepard.wps.internal.tiled.BatchSummary;
import org.geoshepard.spark.runtime.Transcript;
import java.io.Serializable;


/**
 * What the driver learns of a batch.
 *
 * @param onCrs what is amiss with its CRS
 */
record BatchReport(InputFile file, CrsDefinition crs, Transcript onCrs, BatchSummary summary, PointReader.Remarks remarks) implements Serializable {}
