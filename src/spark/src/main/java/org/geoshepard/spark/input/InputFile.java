package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.geoshepard.io.Formats;
import org.geoshepard.io.las.LasFormat;
import org.geoshepard.spark.fs.FileVersion;
import org.geoshepard.spark.fs.HadoopFiles;

/**
 * A file of points, or the split (byte range) of it that one task reads. Its {@code toString} is part of the index's cache key.
 *
 * @param part the point classes or the layer to read, or empty for the default
 */
public record InputFile(FileVersion file, List<FileVersion> sidecars, String part, long from, long to)
        implements Serializable {

    static final String PARQUET = ".parquet";

    /** The size of a split, and roughly the input of one task. A judgement: a quarter of HDFS's default block. */
    public static final long SPLIT_BYTES = 32 << 20;

    public Path path() {
        return file.path();
    }

    /** As messages call it. */
    public String name() {
        return HadoopFiles.nameOf(path());
    }

    /** The paths of the file and its sidecars. */
    public Stream<Path> paths() {
        return Stream.concat(Stream.of(file), sidecars.stream()).map(FileVersion::path);
    }

    boolean isParquet() {
        return path().getName().toLowerCase(Locale.ROOT).endsWith(PARQUET);
    }

    static boolean isPointCloud(Path path) {
        return Formats.byExtension(path.getName())
                .filter(LasFormat.class::isInstance)
                .isPresent();
    }

    /** Only Parquet is splittable. */
    public Stream<InputFile> splits() {
        return isParquet() && file.length() > SPLIT_BYTES
                ? LongStream.iterate(0, start -> start < file.length(), start -> start + SPLIT_BYTES)
                        .mapToObj(start -> new InputFile(file, sidecars, part, start, start + SPLIT_BYTES))
                : Stream.of(this);
    }
}
