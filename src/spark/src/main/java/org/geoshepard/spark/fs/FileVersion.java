package org.geoshepard.spark.fs;

import java.io.Serializable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A file as it was when it was listed. Its {@code toString} is part of cache keys. */
public record FileVersion(Path path, long length, long modified) implements Serializable {

    public static FileVersion of(FileStatus file) {
        return new FileVersion(file.getPath(), file.getLen(), file.getModificationTime());
    }
}
