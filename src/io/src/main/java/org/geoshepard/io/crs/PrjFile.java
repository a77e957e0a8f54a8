package org.geoshepard.io.crs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The {@code .prj} sidecar, which holds the CRS of the file with the same stem as WKT. */
public final class PrjFile {

    public static final String EXTENSION = ".prj";

    private PrjFile() {}

    public static Optional<CoordinateReferenceSystem> beside(Source source) throws IOException {
        Optional<Path> file = FileNames.sidecarOf(source.path(), EXTENSION);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (TextFile text = TextFile.open(new Source(file.get()))) {
            return text.isBinary()
                    ? Optional.of(UnsupportedCrs.unreadable(""))
                    : parse(file.get().toString(), text.head());
        }
    }

    /** Programs leave an empty file for data without a CRS. */
    public static Optional<CoordinateReferenceSystem> parse(String name, String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(CrsText.read(name, text));
    }

    /** The sidecar to write with a file, which is empty for a local CRS. */
    public static Map<Path, String> sidecarFor(Path file, CoordinateReferenceSystem crs) {
        FileNames.sidecarOf(file, ".shp").ifPresent(shapefile -> {
            throw new BadInputException(
                    "Cannot write %s: it would share its .prj file with %s. Choose another name.", file, shapefile);
        });
        return Map.of(
                file.resolveSibling(FileNames.stemOf(file) + EXTENSION),
                CrsText.isLocal(crs) ? "" : WellKnownText.of(crs));
    }
}
