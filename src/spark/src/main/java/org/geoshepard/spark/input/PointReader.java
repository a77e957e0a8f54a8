package org.geoshepard.spark.input;

import java.io.Closeable;
import java.util.List;
import java.util.Optional;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a file of points in chunks, so that memory does not grow with its size. */
interface PointReader extends Closeable {

    /** The maximum points in a chunk, where the format allows a choice: 6 MB as rows of three doubles. */
    int CHUNK_SIZE = 250_000;

    /** Some points, the number skipped among them as withheld or of other classes, and the reader's notes. */
    record Chunk(SimpleFeatureCollection layer, long filteredOut, List<String> notes) {}

    static PointReader open(InputFile file, ReadOptions options, HadoopFiles fs) {
        return file.isParquet()
                ? new ParquetPointReader(file, options.valueAttr(), fs)
                : new LocalPointReader(file, fs);
    }

    /** Empty at the end of the file. */
    Optional<Chunk> next();
}
