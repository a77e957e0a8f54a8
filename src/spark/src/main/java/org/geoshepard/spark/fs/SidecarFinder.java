package org.geoshepard.spark.fs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.io.Formats;

/** Finds the files that belong to another, such as the .prj of a Shapefile. It lists each folder once. Not thread-safe. */
public final class SidecarFinder {

    private final HadoopFiles fs;

    /** The files of each folder, by their names in lower case. */
    private final Map<Path, Map<String, List<FileStatus>>> folders = new HashMap<>();

    public SidecarFinder(HadoopFiles fs) {
        this.fs = fs;
    }

    /** Those of the sidecars of a file's format that exist, in any letter case. */
    public List<FileStatus> sidecarsOf(Path file) {
        String name = lowerCaseName(file);
        return Formats.byExtension(name).stream()
                .flatMap(format -> format.sidecars().stream())
                .map(extension -> name.substring(0, name.lastIndexOf('.')) + extension)
                .flatMap(sidecar ->
                        folders
                                .computeIfAbsent(file.getParent(), this::filesIn)
                                .getOrDefault(sidecar, List.of())
                                .stream())
                .sorted()
                .toList();
    }

    private Map<String, List<FileStatus>> filesIn(Path folder) {
        return fs.list(folder).stream()
                .filter(FileStatus::isFile)
                .collect(Collectors.groupingBy(file -> lowerCaseName(file.getPath())));
    }

    private static String lowerCaseName(Path file) {
        return file.getName().toLowerCase(Locale.ROOT);
    }
}
