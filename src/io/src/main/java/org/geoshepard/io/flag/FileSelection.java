package org.geoshepard.io.flag;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.gdal.Content;
import org.geoshepard.io.gdal.ForeignFormat;

/**
 * The files that the values of a flag stand for: files, folders and globs, each with an optional {@code #part}.
 *
 * <p>Only hidden files and sidecars are skipped in silence. A folder stands for the data files directly in it.
 */
public final class FileSelection {

    /** A message names no more files than this. */
    private static final int MAX_NAMES = 8;

    private final String flag;
    private final Content wanted;
    private final List<Path> outputs;
    private final Monitor monitor;

    /** By their real path and part, so that a file that is selected twice is read once. */
    private final Map<FileArgument, FileArgument> selected = new LinkedHashMap<>();

    private final List<Path> earlierOutputs = new ArrayList<>();

    private FileSelection(String flag, Content wanted, List<Path> outputs, Monitor monitor) {
        this.flag = flag;
        this.wanted = wanted;
        this.outputs = outputs;
        this.monitor = monitor;
    }

    /**
     * Lists the files.
     *
     * @param outputs the files that the command will write, which a folder or a glob does not select
     */
    public static FileSelection of(
            String flag, List<String> values, Content wanted, List<Path> outputs, Monitor monitor) {
        FileSelection selection = new FileSelection(flag, wanted, outputs, monitor);
        for (String value : values) {
            try {
                selection.add(value, values.size() > 1);
            } catch (IOException | UncheckedIOException e) {
                throw new BadInputException("Cannot read %s: %s.", value, FileErrors.reasonOf(e));
            }
        }
        if (selection.selected.isEmpty()) {
            throw new BadInputException("%s: there is no %s in %s.", flag, selection.noun(), String.join(" ", values));
        }
        return selection;
    }

    public List<FileArgument> files() {
        return List.copyOf(selected.values());
    }

    /** The outputs that a folder or a glob would have selected. They may be data that the user is about to overwrite. */
    public List<Path> earlierOutputs() {
        return List.copyOf(earlierOutputs);
    }

    private void add(String value, boolean isOneOfMany) throws IOException {
        int end = FileArgument.endOfName(value);
        String name = value.substring(0, end);
        String part = value.substring(Math.min(end + 1, value.length()));
        if (name.isBlank()) {
            throw new BadInputException("%s is empty. Give the name of a file.", flag);
        }
        if (name.matches("(?s)\\w{2,}://.*|/vsi\\w+[/?].*")) {
            throw new BadInputException("%s: %s is not a local file. Download or unpack it first.", flag, name);
        }
        if (Glob.isPattern(name)) {
            addAll(name, Glob.parse(name), part, false);
        } else if (name.equals(FileArgument.DASH)) {
            select(Path.of(name), part);
        } else if (Files.isDirectory(Path.of(name))
                && ForeignFormat.of(Path.of(name)).isEmpty()) {
            addAll(name, Glob.ofFolder(Path.of(name)), part, true);
        } else if (!isOneOfMany || !Files.isRegularFile(Path.of(name)) || isWorthReading(Path.of(name))) {
            select(Path.of(name), part);
        }
    }

    /** A shell that expands {@code survey/*} lists the sidecars and documents too, and the output of an earlier run. */
    private boolean isWorthReading(Path file) throws IOException {
        FileRole role = FileRole.of(file, wanted);
        if (role == FileRole.DOCUMENT) {
            warn("skipped %s, which is a document or a backup.", file);
        } else if (role != FileRole.SIDECAR && isOutput(file)) {
            warn("%s is also an output, and is read like the rest. If an earlier run wrote it, leave it out.", file);
        }
        return role != FileRole.DOCUMENT && role != FileRole.SIDECAR;
    }

    private void addAll(String name, Glob glob, String part, boolean isFolder) throws IOException {
        List<Path> entries = glob.list();
        if (entries.isEmpty()) {
            throw new BadInputException("%s: %s %s.", flag, name, isFolder ? "is an empty folder" : "matches no file");
        }
        Map<FileRole, List<Path>> byRole = new EnumMap<>(FileRole.class);
        Function<FileRole, List<Path>> files = role -> byRole.computeIfAbsent(role, absent -> new ArrayList<>());
        for (Path entry : entries) {
            FileRole role = FileRole.of(entry, wanted);
            // A pattern such as *.pts says what an unknown extension holds.
            boolean isAskedFor = role == FileRole.UNKNOWN && !isFolder && !name.endsWith("*");
            files.apply(isAskedFor ? FileRole.DATA : role).add(entry);
        }
        List<Path> data = files.apply(FileRole.DATA);
        List<Path> doubtful = files.apply(FileRole.UNKNOWN);
        List<Path> others = files.apply(FileRole.OTHER_DATA);
        others.addAll(files.apply(FileRole.DOCUMENT));
        List<Path> subfolders = files.apply(FileRole.FOLDER);
        subfolders.removeIf(
                folder -> entries.stream().anyMatch(entry -> folder.equals(entry.getParent())) || !hasData(folder));

        String nested = name.replaceFirst("[/*]*$", name.matches("\\*+") ? "" : "/") + "**";
        if (data.isEmpty()) {
            throw subfolders.isEmpty()
                    ? new BadInputException(
                            "%s: there is no %s in %s, only %s. Name a file to read it whatever its extension.",
                            flag, noun(), name, namesOf(entries))
                    : new BadInputException(
                            "%s: the data in %s are in subfolders. To read them all, give \"%s\".", flag, name, nested);
        }
        leaveOutOutputs(name, data, glob);
        for (Path file : data) {
            select(file, part);
        }
        monitor.note(flag + ": " + name + " stands for " + namesOf(data) + ".");
        if (!others.isEmpty()) {
            monitor.note(flag + ": skipped what is not a " + noun() + ": " + namesOf(others) + ".");
        }
        if (!doubtful.isEmpty()) {
            warn("skipped what is of no known type, but may be data: %s. Name a file to read it.", namesOf(doubtful));
        }
        if (!subfolders.isEmpty()) {
            warn("skipped the data in subfolders: %s. To read them too, give \"%s\".", namesOf(subfolders), nested);
        }
    }

    private boolean hasData(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.anyMatch(this::isNamedAsData);
        } catch (IOException | UncheckedIOException e) {
            return true; // For all we know.
        }
    }

    private boolean isNamedAsData(Path file) {
        return FileRole.byExtension(file)
                .filter(content -> FileRole.of(content, wanted) == FileRole.DATA)
                .isPresent();
    }

    /** An output that is the only data file is being rewritten in place. */
    private void leaveOutOutputs(String name, List<Path> data, Glob glob) {
        List<Path> earlier = data.stream().filter(this::isOutput).toList();
        if (earlier.size() < data.size()) {
            data.removeAll(earlier);
            earlierOutputs.addAll(earlier);
            earlier.forEach(file -> warn("skipped %s, as it is an output of this command. Name it to read it.", file));
        }
        outputs.stream()
                .filter(output -> !Files.exists(output) && glob.covers(output) && isNamedAsData(output))
                .forEach(output -> monitor.note(flag + ": " + name + " will include " + output
                        + ", which another command would take for input."));
    }

    private boolean isOutput(Path file) {
        return outputs.stream().anyMatch(output -> isSameFile(output, file));
    }

    /** Whether both exist and are one file, by any path or link. */
    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException e) {
            return false;
        }
    }

    private void select(Path file, String part) throws IOException {
        Path identity = Files.isRegularFile(file) ? file.toRealPath() : file;
        if (selected.putIfAbsent(new FileArgument(identity, part), new FileArgument(file, part)) != null) {
            monitor.note(flag + ": " + file + " is given twice, and is read once.");
        }
    }

    private String noun() {
        return wanted == Content.RASTER ? "raster" : "vector file";
    }

    /** The first few names, and the extensions of the rest. */
    private static String namesOf(List<Path> files) {
        String names = files.stream().limit(MAX_NAMES).map(Path::toString).collect(Collectors.joining(", "));
        if (files.size() <= MAX_NAMES) {
            return names;
        }
        Map<String, Long> types = files.stream()
                .skip(MAX_NAMES)
                .map(file -> String.valueOf(file.getFileName()).replaceFirst(".*\\.", "."))
                .collect(Collectors.groupingBy(type -> type, TreeMap::new, Collectors.counting()));
        return types.entrySet().stream()
                .map(type -> type.getValue() + " more " + type.getKey())
                .collect(Collectors.joining(", ", names + " and ", ""));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be another dependency.
    private void warn(String template, Object... arguments) {
        monitor.warn(flag + ": " + String.format(Locale.ROOT, template, arguments));
    }
}
