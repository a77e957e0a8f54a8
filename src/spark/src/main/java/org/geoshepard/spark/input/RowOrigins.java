package org.geoshepard.spark.input;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.wps.internal.tiled.PointRows;

/** Names a few rows as the user knows them. It reads their file again, so that batches need not carry a line number for each row. */
record RowOrigins(ReadOptions options, HadoopFiles fs) implements Serializable {

    /** The first rows of a file or split that pass a test, as in "at 0, 0 (line 2002 of b.csv)". */
    List<String> of(InputFile file, PointRows.RowTest test, int most) {
        List<String> origins = new ArrayList<>();
        Job job = GeoToolsStartup.job();
        try (PointReader reader = PointReader.open(file, options, fs)) {
            while (origins.size() < most) {
                Optional<PointReader.Chunk> chunk = reader.next();
                if (chunk.isEmpty()) {
                    break;
                }
                PointRows points = PointRows.read(
                        file.name(), options.argumentsFor(chunk.get().layer()), job);
                origins.addAll(points.originsOf(test, most - origins.size()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return origins;
    }
}
