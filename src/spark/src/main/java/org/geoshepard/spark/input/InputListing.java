package org.geoshepard.spark.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.Formats;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.spark.fs.FileVersion;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.Selection;
import org.geoshepard.spark.fs.SidecarFinder;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Expands the files, folders and globs that are given as {@code data}, and reports what it skips. */
public final class InputListing {

    /** The extensions by which files are selected from a folder. */
    private static final List<String> EXTENSIONS = Stream.concat(
                    Formats.ALL.stream().flatMap(format -> format.pointExtensions().stream()),
                    Stream.of(InputFile.PARQUET))
            .toList();

    private static final String EXTENSIONS_TEXT = String.join(", ", EXTENSIONS);

    private final HadoopFiles fs;
    private final SidecarFinder sidecars;
    private final Set<Path> hidden = new TreeSet<>();
    private final Set<Path> otherFormats = new TreeSet<>();

    private InputListing(HadoopFiles fs) {
        this.fs = fs;
        this.sidecars = new SidecarFinder(fs);
    }

    /**
     * The files of each selection in turn, sorted by path. A file that several select is listed once.
     *
     * @param otherInputs files that may lie among the data, and are no cause for a warning
     */
    public static List<InputFile> of(List<Selection> data, List<Path> otherInputs, HadoopFiles fs, Job job) {
        InputListing listing = new InputListing(fs);
        List<InputFile> files =
                data.stream().flatMap(listing::filesOf).distinct().toList();
        listing.reportSkipped(Stream.concat(files.stream().flatMap(InputFile::paths), otherInputs.stream()), job);
        return files;
    }

    private Stream<InputFile> filesOf(Selection selection) {
        List<FileStatus> files = new ArrayList<>();
        for (FileStatus match : matchesOf(selection.path())) {
            if (match.isDirectory()) {
                collect(match.getPath(), files);
            } else {
                files.add(match);
            }
        }
        if (files.isEmpty()) {
            throw new BadInputException(
                    "%s has no files that end in %s%s.",
                    HadoopFiles.nameOf(selection.path()),
                    EXTENSIONS_TEXT,
                    hidden.isEmpty() ? "" : ", other than hidden ones");
        }
        // A glob may match the sidecars of a file as well.
        files.removeIf(files.stream()
                .flatMap(file -> sidecars.sidecarsOf(file.getPath()).stream())
                .collect(Collectors.toSet())::contains);
        // Classes are for the point clouds among the files. Without any, each reader judges the part.
        boolean isClasses = files.stream().map(FileStatus::getPath).anyMatch(InputFile::isPointCloud);
        return files.stream()
                .sorted()
                .map(file -> new InputFile(
                        FileVersion.of(file),
                        sidecars.sidecarsOf(file.getPath()).stream()
                                .map(FileVersion::of)
                                .toList(),
                        isClasses && !InputFile.isPointCloud(file.getPath()) ? "" : selection.part(),
                        0,
                        file.getLen()));
    }

    private List<FileStatus> matchesOf(Path pattern) {
        Optional<FileStatus> literal = fs.status(pattern);
        if (literal.isPresent()) {
            return List.of(literal.get());
        }
        List<FileStatus> matches = fs.attempt("list", pattern, system -> {
            FileStatus[] found = system.globStatus(pattern);
            return found == null ? new ArrayList<>() : new ArrayList<>(List.of(found));
        });
        if (matches.isEmpty()) {
            throw new BadInputException(
                    "Cannot read %s: there is no such file or folder.", HadoopFiles.nameOf(pattern));
        }
        matches.stream()
                .map(FileStatus::getPath)
                .filter(match -> isHiddenFrom(pattern, match))
                .forEach(hidden::add);
        matches.removeIf(match -> isHiddenFrom(pattern, match.getPath()));
        return matches;
    }

    /** As in a shell, a wildcard matches a hidden name only if the pattern spells out its first character. */
    private static boolean isHiddenFrom(@Nullable Path pattern, @Nullable Path match) {
        return pattern != null
                && match != null
                && ((isHidden(match) && !isHidden(pattern) && !pattern.getName().contains(match.getName()))
                        || isHiddenFrom(pattern.getParent(), match.getParent()));
    }

    /** Names that start with a dot or an underscore are hidden, as they are throughout Hadoop. */
    private static boolean isHidden(Path path) {
        return path.getName().startsWith(".") || path.getName().startsWith("_");
    }

    private void collect(Path folder, List<FileStatus> files) {
        for (FileStatus entry : fs.list(folder)) {
            Path path = entry.getPath();
            if (isHidden(path)) {
                hidden.add(path);
            } else if (entry.isDirectory()) {
                collect(path, files);
            } else if (hasPointExtension(path)) {
                files.add(entry);
            } else {
                otherFormats.add(path);
            }
        }
    }

    private static boolean hasPointExtension(Path file) {
        return FileNames.hasExtension(file.getName(), EXTENSIONS);
    }

    private void reportSkipped(Stream<Path> read, Job job) {
        read.forEach(file -> {
            hidden.remove(file);
            otherFormats.remove(file);
        });
        List<Path> hiddenPoints =
                hidden.stream().filter(InputListing::hasPointExtension).toList();
        if (!hiddenPoints.isEmpty()) {
            job.note(
                    "Skipped %,d hidden files (first: %s).",
                    hiddenPoints.size(), HadoopFiles.nameOf(hiddenPoints.get(0)));
        }
        List<Path> layers =
                otherFormats.stream().filter(InputListing::mayHoldSamples).toList();
        if (!layers.isEmpty()) {
            job.warn(
                    "Skipped %,d vector files (first: %s), as a folder gives only those that end in %s. If they hold samples, name them or a glob for them as data.",
                    layers.size(), HadoopFiles.nameOf(layers.get(0)), EXTENSIONS_TEXT);
            layers.forEach(otherFormats::remove);
        }
        if (!otherFormats.isEmpty()) {
            job.note(
                    "Skipped %,d files that do not end in %s (first: %s).",
                    otherFormats.size(), EXTENSIONS_TEXT, HadoopFiles.nameOf(Collections.min(otherFormats)));
        }
    }

    /** Not a .json or a .txt, which among a survey is more often metadata or the report of an earlier run. */
    private static boolean mayHoldSamples(Path file) {
        return !FileNames.hasExtension(file.getName(), List.of(".json", ".txt"))
                && Formats.byExtension(file.getName())
                        .filter(format -> format.reads(SimpleFeatureCollection.class))
                        .isPresent();
    }
}
