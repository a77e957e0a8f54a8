package org.geoshepard.io.file;

import java.nio.file.Path;
import org.geoshepard.core.BadInputException;

/** A file that is not corrupt, as far as we can tell, but has a format or a feature that only GDAL can decode. */
public final class UndecodableRasterException extends BadInputException {

    private final transient Path file;

    /** The problem follows the name of the file, as in "is compressed with LERC". */
    public UndecodableRasterException(Path file, String problem) {
        super("%s %s. Convert it with: gdal_translate %s converted.tif", file, problem, FileNames.inCommand(file));
        this.file = file;
    }

    /** The file to convert, which may be one tile of a mosaic. */
    public Path file() {
        return file;
    }
}
