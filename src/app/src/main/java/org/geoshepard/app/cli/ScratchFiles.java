package org.geoshepard.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.wps.internal.runtime.ForwardingMonitor;
import org.jspecify.annotations.Nullable;

/** Temporary files that stand in for others, such as standard input or a file that GDAL has converted. */
final class ScratchFiles implements AutoCloseable {

    private final Map<Path, String> originals = new HashMap<>();
    private @Nullable TempFolder folder;

    /** An unused path that ends in a name. Messages call it by what it stands for. */
    Path create(String name, String original) {
        try {
            if (folder == null) {
                folder = TempFolder.create("shepard-");
                Runtime.getRuntime().addShutdownHook(new Thread(folder::close)); // For Ctrl-C.
            }
            Path file = folder.newFile(name);
            originals.put(file, restoreNames(original));
            return file;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot create a temporary file for %s: %s. Choose another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR.",
                    original, FileErrors.reasonOf(e));
        }
    }

    /** A message with the names that the user knows. */
    String restoreNames(String message) {
        String restored = message;
        for (Map.Entry<Path, String> each : originals.entrySet()) {
            restored = restored.replace(each.getKey().toString(), each.getValue());
        }
        return restored;
    }

    /** Passes notes and warnings on with those names. */
    Monitor restoringNames(Monitor monitor) {
        return new ForwardingMonitor(monitor) {
            @Override
            public void note(String message) {
                monitor.note(restoreNames(message));
            }

            @Override
            public void warn(String message) {
                monitor.warn(restoreNames(message));
            }
        };
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
        }
    }
}
