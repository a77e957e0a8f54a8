package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.Formats;
import org.geoshepard.spark.fs.HadoopFiles;

/** A file of points as it was when it was listed, or the split (byte range) of it that one task reads. */
public record InputFile(Path path, long length, long modified, long from, long to) implements Serializable {

    private static final String PARQUET = ".parquet";

    /** The extensions by which files are selected from a folder. */
    private static final List<String> EXTENSIONS = Stream.concat(
                    Formats.ALL.stream().flatMap(format -> format.pointExtensions().stream()), Stream.of(PARQUET))
            .toList();

    /** The size of a split, and roughly the input of one task. A judgement: a quarter of HDFS's default block. */
    public static final long SPLIT_BYTES = 32 << 20;

    /** The files that a path, a folder with its subfolders, or a glob names, sorted by path. */
    public static List<InputFile> allAt(Path data, HadoopFiles fs, Job job) {
        List<FileStatus> matches = fs.status(data)
                .map(List::of)
                .orElseGet(() -> fs.attempt("list", data, system -> {
                    FileStatus[] found = system.globStatus(data);
                    return found == null ? List.of() : List.of(found);
                }));
        if (matches.isEmpty()) {
            throw new BadInputException("Cannot read %s: there is no such file or folder.", HadoopFiles.nameOf(data));
        }
        List<FileStatus> files = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (FileStatus match : matches) {
            if (match.isDirectory()) {
                collect(match.getPath(), fs, files, others);
            } else {
                files.add(match);
            }
        }
        String extensions = String.join(", ", EXTENSIONS);
        if (files.isEmpty()) {
            throw new BadInputException("%s has no files that end in %s.", HadoopFiles.nameOf(data), extensions);
        }
        if (!others.isEmpty()) {
            job.note(
                    "Skipped %,d files that do not end in %s (first: %s).",
                    others.size(), extensions, HadoopFiles.nameOf(Collections.min(others)));
        }
        return files.stream()
                .sorted()
                .map(file -> new InputFile(file.getPath(), file.getLen(), file.getModificationTime(), 0, file.getLen()))
                .toList();
    }

    /** Names that start with a dot or an underscore are hidden, as they are throughout Hadoop. */
    private static void collect(Path folder, HadoopFiles fs, List<FileStatus> files, List<Path> others) {
        for (FileStatus entry : fs.list(folder)) {
            String name = entry.getPath().getName().toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || name.startsWith("_")) {
                continue;
            }
            if (entry.isDirectory()) {
                collect(entry.getPath(), fs, files, others);
            } else if (EXTENSIONS.stream().anyMatch(name::endsWith)) {
                files.add(entry);
            } else {
                others.add(entry.getPath());
            }
        }
    }

    boolean isParquet() {
        return path.getName().toLowerCase(Locale.ROOT).endsWith(PARQUET);
    }

    /** Only Parquet is splittable. */
    public Stream<InputFile> splits() {
        return isParquet() && length > SPLIT_BYTES
                ? LongStream.iterate(0, start -> start < length, start -> start + SPLIT_BYTES)
                        .mapToObj(start -> new InputFile(path, length, modified, start, start + SPLIT_BYTES))
                : Stream.of(this);
    }
}
