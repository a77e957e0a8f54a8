package org.geoshepard.server.layer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.Formats;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.wps.internal.runtime.ForwardingMonitor;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * A folder whose files are layers, each named after its file without the extension. A layer to read is looked up in
 * the folder's listing; its name is never resolved as a path.
 */
public final class DataFolder {
    /** GeoServer's workspace prefix, which ends in a colon in WFS and in two underscores in WCS. */
    private static final Pattern WORKSPACE = Pattern.compile("^[^:]*?(:|__)");

    private static final Pattern NEW_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,99}");

    private final Path folder;

    public DataFolder(Path folder) {
        try {
            this.folder = folder.toRealPath();
        } catch (IOException e) {
            throw new BadInputException("There is no folder %s. Give one that holds your layers.", folder);
        }
        if (!Files.isDirectory(this.folder)) {
            throw new BadInputException("%s is a file. Give the folder that holds your layers.", folder);
        }
    }

    /** The layers of a type by name. Where files differ only in their extension, it becomes part of the names. */
    Map<String, Path> layers(Class<?> type) {
        Map<String, Path> layers = new TreeMap<>();
        Map<String, List<Path>> byStem = filesByStem();
        List<String> outside = byStem.values().stream()
                .flatMap(List::stream)
                .filter(file -> !isInside(file))
                .map(file -> nameOf(file).toLowerCase(Locale.ROOT))
                .toList();
        byStem.forEach((stem, files) -> {
            // Sidecars such as NAME.prj and NAME.tif.aux.xml are opened too, so none of them may link outside the
            // folder.
            if (outside.stream().noneMatch(name -> name.equals(stem) || name.startsWith(stem + "."))) {
                List<Path> readable = files.stream()
                        .filter(Files::isRegularFile)
                        .filter(file -> Formats.byExtension(nameOf(file))
                                .filter(format -> format.reads(type))
                                .isPresent())
                        .toList();
                readable.forEach(
                        file -> layers.put(readable.size() == 1 ? FileNames.stemOf(file) : nameOf(file), file));
            }
        });
        return layers;
    }

    /** Reads the raster or vector layer of this name, which may have a workspace prefix. */
    public Object read(String name, Class<?> type, Monitor monitor) {
        Map<String, Path> layers = layers(type);
        Path file = layers.getOrDefault(name, layers.get(WORKSPACE.matcher(name).replaceFirst("")));
        if (file == null) {
            throw new BadInputException(
                    "There is no %s layer %s. The data folder has: %s.",
                    type == GridCoverage2D.class ? "raster" : "vector",
                    name,
                    layers.isEmpty() ? "none" : String.join(", ", layers.keySet()));
        }
        return read(file, type, monitor);
    }

    /** Reads a layer's file. Errors, warnings and notes name files without their folder. */
    public static Object read(Path file, Class<?> type, Monitor monitor) {
        UnaryOperator<String> withoutFolder = message -> message.replace(file.getParent() + File.separator, "");
        Monitor relative = new ForwardingMonitor(monitor) {
            @Override
            public void note(String message) {
                super.note(withoutFolder.apply(message));
            }

            @Override
            public void warn(String message) {
                super.warn(withoutFolder.apply(message));
            }
        };
        try {
            return type == GridCoverage2D.class
                    ? RasterFiles.read(file, relative)
                    : FeatureFiles.read(file, "", relative);
        } catch (BadInputException e) {
            throw new BadInputException("%s", withoutFolder.apply(String.valueOf(e.getMessage())));
        }
    }

    /** Adds a layer; never overwrites one. */
    public synchronized void add(String name, Object layer, Job job) {
        if (!NEW_NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "name must be up to 100 letters, digits, hyphens and underscores, starting with a letter, not \"%s\".",
                    name);
        }
        if (filesByStem().containsKey(name.toLowerCase(Locale.ROOT))) {
            throw new BadInputException("The layer %s already exists. Give another name, or remove its file.", name);
        }
        ResultFiles.write(
                layer,
                folder.resolve(
                        name + MediaTypes.forOutput(layer.getClass()).get(0).extension()),
                job);
    }

    private Map<String, List<Path>> filesByStem() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !nameOf(file).startsWith("."))
                    .collect(
                            Collectors.groupingBy(file -> FileNames.stemOf(file).toLowerCase(Locale.ROOT)));
        } catch (IOException e) {
            throw new BadInputException("Cannot list the data folder: %s.", e);
        }
    }

    private boolean isInside(Path file) {
        try {
            return file.toRealPath().startsWith(folder);
        } catch (IOException e) {
            return false;
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
