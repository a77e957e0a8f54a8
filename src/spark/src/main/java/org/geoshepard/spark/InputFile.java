package org.geoshepard.spark;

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

/** A file of points as it was when it was listed, or the stretch of it that one task reads. */
record InputFile(Path path, long length, long modified, long from, long to) implements Serializable {

    private static final List<String> EXTENSIONS = List.of(".las", ".laz", ".csv", ".tsv", ".xyz", ".parquet");

    /** About the bytes that make work for one task. */
    static final long SPLIT = 32 << 20;

    /** All that a file, a folder with those in it, or a glob stands for, in order of name. */
    static List<InputFile> allAt(Path data, HadoopFiles disk, Job job) {
        List<FileStatus> matches = disk.status(data)
                .map(List::of)
                .orElseGet(() -> disk.attempt("list", data, system -> {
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
                collect(match.getPath(), disk, files, others);
            } else {
                files.add(match);
            }
        }
        String endings = String.join(", ", EXTENSIONS);
        if (files.isEmpty()) {
            throw new BadInputException("%s has no files that end in %s.", HadoopFiles.nameOf(data), endings);
        }
        if (!others.isEmpty()) {
            job.note(
                    "Skipped %,d files that end in none of %s (first: %s).",
                    others.size(), endings, HadoopFiles.nameOf(Collections.min(others)));
        }
        return files.stream()
                .sorted()
                .map(file -> new InputFile(file.getPath(), file.getLen(), file.getModificationTime(), 0, file.getLen()))
                .toList();
    }

    /** Names that start with a dot or an underscore are hidden, as they are throughout Hadoop. */
    private static void collect(Path folder, HadoopFiles disk, List<FileStatus> files, List<Path> others) {
        for (FileStatus entry : disk.list(folder)) {
            String name = entry.getPath().getName().toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || name.startsWith("_")) {
                continue;
            }
            if (entry.isDirectory()) {
                collect(entry.getPath(), disk, files, others);
            } else if (EXTENSIONS.stream().anyMatch(name::endsWith)) {
                files.add(entry);
            } else {
                others.add(entry.getPath());
            }
        }
    }

    boolean endsWith(String extension) {
        return path.getName().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Only Parquet can be read from the middle. */
    Stream<InputFile> splits() {
        return endsWith(".parquet") && length > SPLIT
                ? LongStream.iterate(0, start -> start < length, start -> start + SPLIT)
                        .mapToObj(start -> new InputFile(path, length, modified, start, start + SPLIT))
                : Stream.of(this);
    }
}
