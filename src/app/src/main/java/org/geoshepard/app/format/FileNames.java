package org.geoshepard.app.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What the name of a file tells. */
final class FileNames {

    private FileNames() {}

    static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }
}
