package org.geoshepard.io.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileAccess;

/**
 * Checks each file that a raster leads to, before it is opened.
 *
 * @param folder that of the file that the caller named
 */
public record Confinement(FileAccess access, Path folder) {

    /** A URL, a path in one of GDAL's virtual file systems, a network share, or a connection string such as {@code PG:...}. */
    private static final Pattern NOT_A_LOCAL_FILE = Pattern.compile("[/\\\\]vsi|[/\\\\]{2}|\\w[\\w+.-]+:");

    public static Confinement around(Path file, FileAccess access) {
        return new Confinement(
                access, Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
    }

    /** The file that another one names, relative to itself or else to the working directory. */
    public Path resolve(Path referrer, String name, boolean isRelativeToReferrer) throws IOException {
        if (NOT_A_LOCAL_FILE.matcher(name).lookingAt()) {
            throw new BadInputException(
                    "%s names \"%.200s\", but only plain local files are read. Copy it to a GeoTIFF with: gdal_translate %s converted.tif",
                    referrer, name, referrer);
        }
        Path base = Files.isSymbolicLink(referrer) ? referrer.toRealPath() : referrer;
        try {
            Path file = isRelativeToReferrer ? base.resolveSibling(name) : Path.of(name);
            if (allows(file)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new BadInputException("%s names \"%.200s\", which is not a valid path. Correct it.", referrer, name);
        }
        // One message whether the file is missing or out of bounds, so that it reveals nothing of other folders.
        throw new BadInputException(
                "%s names \"%.200s\", which is not a file%s. Put the file there, or correct the name.",
                referrer, name, access == FileAccess.OWN_FOLDER ? " in the same folder or below it" : "");
    }

    /** The sidecar, unless it is a symbolic link that leads out of bounds. */
    Path requireSidecar(Path sidecar) {
        if (!allows(sidecar)) {
            throw new BadInputException("%s links to a file in another folder. Replace the link by a copy.", sidecar);
        }
        return sidecar;
    }

    private boolean allows(Path file) {
        try {
            return Files.isRegularFile(file)
                    && (access == FileAccess.ANY_FOLDER || file.toRealPath().startsWith(folder.toRealPath()));
        } catch (IOException e) {
            return false;
        }
    }
}
