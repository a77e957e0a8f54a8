package org.geoshepard.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.Formats;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.flag.FileSelection;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.raster.Sidecars;

/**
 * Keeps the inputs that a command is about to overwrite. A backup is {@code NAME.bak}, or else {@code NAME.2.bak} and so on. It
 * is a copy, so the original stays in place until its replacement is complete.
 */
final class Backups {

    /** The sidecars that a writer may replace or delete, which follow the whole name of a file. */
    private static final List<String> SUFFIXES =
            Stream.concat(Sidecars.SUFFIXES.stream(), Stream.of("-wal")).toList();

    /** From each original to its copy: first a file, and then its sidecars. */
    private final List<Map<Path, Path>> datasets = new ArrayList<>();

    /** Chooses the names, and copies nothing yet. */
    Backups(List<Path> outputs, Collection<Path> inputs) {
        List<Path> existing = outputs.stream()
                .flatMap(output -> Stream.concat(Stream.of(output), replacedSidecarsOf(output).stream()))
                .filter(Files::isRegularFile)
                .toList();
        if (existing.isEmpty()) {
            return;
        }
        List<Path> read = inputs.stream().flatMap(Backups::withSidecars).toList();
        for (Path file : existing) {
            if (read.stream().anyMatch(input -> FileSelection.isSameFile(input, file))
                    && datasets.stream().noneMatch(copies -> copies.containsKey(file))) {
                datasets.add(unusedNamesFor(file, outputs));
            }
        }
    }

    private static Stream<Path> withSidecars(Path input) {
        Stream<Path> ofFormat = Formats.byExtension(input.toString()).stream()
                .flatMap(format -> format.sidecars().stream())
                .flatMap(extension -> FileNames.sidecarOf(input, extension).stream());
        return Stream.of(Stream.of(input), sidecarsOf(input).stream(), ofFormat).flatMap(files -> files);
    }

    private static List<Path> sidecarsOf(Path file) {
        return Stream.concat(
                        SUFFIXES.stream().map(suffix -> Path.of(file + suffix)),
                        FileNames.sidecarOf(file, PrjFile.EXTENSION).stream())
                .filter(sidecar -> Files.isRegularFile(sidecar) && !sidecar.equals(file))
                .toList();
    }

    /** A .prj beside an output belongs to it only in some formats. */
    private static List<Path> replacedSidecarsOf(Path output) {
        boolean hasPrj = Formats.byExtension(output.toString())
                .filter(format -> format instanceof Format.WritesRasters
                        && format.signature().isText())
                .isPresent();
        return sidecarsOf(output).stream()
                .filter(sidecar -> hasPrj || !isPrj(sidecar))
                .toList();
    }

    private static boolean isPrj(Path file) {
        return FileNames.hasExtension(file.toString(), List.of(PrjFile.EXTENSION));
    }

    /** The copies of the sidecars are named so that the backup opens as the original did. */
    private static Map<Path, Path> unusedNamesFor(Path file, List<Path> outputs) {
        for (int number = 1; ; number++) {
            String stem = number == 1 ? file.toString() : file + "." + number;
            Map<Path, Path> copies = new LinkedHashMap<>();
            copies.put(file, Path.of(stem + ".bak"));
            for (Path sidecar : replacedSidecarsOf(file)) {
                String suffix = isPrj(sidecar)
                        ? PrjFile.EXTENSION
                        : ".bak" + sidecar.toString().substring(file.toString().length());
                copies.put(sidecar, Path.of(stem + suffix));
            }
            if (copies.values().stream()
                    .noneMatch(copy -> Files.exists(copy, LinkOption.NOFOLLOW_LINKS) || outputs.contains(copy))) {
                return copies;
            }
        }
    }

    /** What the user will be told if all goes well. */
    List<String> warnings() {
        return datasets.stream().map(Backups::warningFor).toList();
    }

    private static String warningFor(Map<Path, Path> copies) {
        Path file = copies.keySet().iterator().next();
        return file
                + " is also an input, and has been " + (ResultFiles.keepsOtherLayers(file) ? "changed" : "overwritten")
                + ". The original is kept as "
                + copies.values().stream().map(Path::toString).collect(Collectors.joining(" with "))
                + ".";
    }

    /** Makes the copies and runs the writing. If that fails, only the copies of what it has changed remain. */
    void around(Runnable writing, Monitor monitor) {
        List<Map<Path, Path>> started = new ArrayList<>();
        boolean isWritten = false;
        try {
            for (Map<Path, Path> copies : datasets) {
                started.add(copies);
                copies.forEach(Backups::copy);
            }
            writing.run();
            isWritten = true;
        } finally {
            for (Map<Path, Path> copies : started) {
                if (isWritten
                        || copies.entrySet().stream().anyMatch(each -> hasChanged(each.getKey(), each.getValue()))) {
                    monitor.warn(warningFor(copies));
                } else {
                    copies.values().forEach(copy -> copy.toFile().delete());
                }
            }
        }
    }

    private static void copy(Path original, Path copy) {
        AtomicFile.write(
                copy,
                temp -> Files.copy(
                        original, temp, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES));
    }

    private static boolean hasChanged(Path original, Path copy) {
        try {
            return Files.exists(copy) && Files.mismatch(original, copy) >= 0;
        } catch (IOException e) {
            return true;
        }
    }
}
