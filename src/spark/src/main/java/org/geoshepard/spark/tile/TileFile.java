package org.geoshepard.spark.tile;

import java.io.Serializable;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.geoshepard.wps.internal.report.CellStatistics;
import org.jspecify.annotations.Nullable;

/** A tile as it was written: the length and modification time of its file, and the range and number of its values. */
record TileFile(long length, long modified, float min, float max, long cellsWithValue) implements Serializable {

    static TileFile of(FileStatus file, CellStatistics cells) {
        return new TileFile(
                file.getLen(), file.getModificationTime(), cells.min(), cells.max(), cells.cellsWithValue());
    }

    /** The inverse of {@link #text}, or empty for any other text. */
    static Optional<TileFile> parse(String text) {
        String[] fields = text.split(" ", -1);
        try {
            return fields.length != 5
                    ? Optional.empty()
                    : Optional.of(new TileFile(
                            Long.parseLong(fields[0]),
                            Long.parseLong(fields[1]),
                            Float.parseFloat(fields[2]),
                            Float.parseFloat(fields[3]),
                            Long.parseLong(fields[4])));
        } catch (NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    String text() {
        return length + " " + modified + " " + min + " " + max + " " + cellsWithValue;
    }

    boolean isStill(@Nullable FileStatus file) {
        return file != null && file.getLen() == length && file.getModificationTime() == modified;
    }
}
