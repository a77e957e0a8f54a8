package org.geoshepard.io.gdal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.UndecodableRasterException;

/** Converts local files with GDAL's programs. It starts processes, so it is for the command line, and never for a server. */
public final class GdalConverter {

    /** The primary key of a converted layer whose source has no ids. A reader leaves it out of the attributes. */
    public static final String ROW_NUMBER = "geoshepard_row";

    private interface Conversion {
        void run(Source source) throws IOException;
    }

    private final String searchPath;
    private final List<Source> converted = new ArrayList<>();
    private final Set<Path> filesRead = new LinkedHashSet<>();

    /** Looks for the programs in some folders, given as in the variable PATH. */
    public GdalConverter(String searchPath) {
        this.searchPath = searchPath;
    }

    /** Writes a subdataset or band, or the only one if the part is empty, as a GeoTIFF. */
    public void convert(UndecodableRasterException failure, String part, Path target) {
        convert(
                failure,
                failure.file(),
                "gdal_translate",
                source -> new RasterConversion(source, searchPath).convert(part, target));
    }

    /** Writes a layer, or the only one if the part is empty, as a GeoPackage or as delimited text. */
    public void convert(UndecodableFeaturesException failure, String part, Path target) {
        convert(
                failure,
                failure.file(),
                "ogr2ogr",
                source -> new FeatureConversion(source, searchPath).convert(part, target));
    }

    private void convert(BadInputException failure, Path file, String program, Conversion conversion) {
        String message = String.valueOf(failure.getMessage());
        if (!new GdalProgram(program, searchPath).isInstalled()) {
            throw new BadInputException("%s (or put GDAL on the PATH, and this is done for you)", message);
        }
        try {
            filesRead.addAll(VirtualDataset.filesOf(file));
            Source source = new Source(file);
            conversion.run(source);
            converted.add(source);
        } catch (GdalProgram.Failure e) {
            throw new BadInputException(
                    "%s GDAL could not convert it: %s.",
                    message.replaceFirst(" Convert it with.*", ""), String.valueOf(e.getMessage()));
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    /** Passes on the notes and warnings of all conversions so far. */
    public void report(Monitor monitor) {
        Source.report(converted, monitor);
    }

    /** The files that were converted, and those that a VRT among them names. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }
}
