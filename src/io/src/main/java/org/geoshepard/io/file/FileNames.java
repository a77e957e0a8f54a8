package org.geoshepard.io.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Extensions, stems and sidecars. */
public final class FileNames {

    private FileNames() {}

    public static boolean hasExtension(String name, List<String> extensions) {
        return extensions.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** The path as it is typed in a shell. */
    public static String inCommand(Path file) {
        return file.toString().matches("[\\w./:+-]+") ? file.toString() : "\"" + file + "\"";
    }

    /** The name without its folder and extension. */
    public static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** The file with the same stem and this extension, in lower or upper case, if it exists. */
    public static Optional<Path> sidecarOf(Path file, String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(each -> file.resolveSibling(stemOf(file) + each))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
