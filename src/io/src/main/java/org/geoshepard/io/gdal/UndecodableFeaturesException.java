package org.geoshepard.io.gdal;

import java.nio.file.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileNames;

/** A vector file that is not corrupt, as far as we can tell, but has a format or a feature that only GDAL can decode. */
public final class UndecodableFeaturesException extends BadInputException {

    private final transient Path file;

    /** The problem follows the name of the file, as in "has curves". */
    public UndecodableFeaturesException(Path file, String problem) {
        this(file, problem, "-nlt CONVERT_TO_LINEAR converted.gpkg");
    }

    UndecodableFeaturesException(Path file, String problem, String target) {
        super("%s %s. Convert it with: ogr2ogr %s %s", file, problem, target, FileNames.inCommand(file));
        this.file = file;
    }

    public Path file() {
        return file;
    }
}
