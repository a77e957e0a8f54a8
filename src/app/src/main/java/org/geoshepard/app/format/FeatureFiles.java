package org.geoshepard.app.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.core.BadInputException;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a file of features in whichever format it has. */
public final class FeatureFiles {

    private FeatureFiles() {}

    /** Tells the format from the content, since delimited text goes by many extensions. */
    public static SimpleFeatureCollection read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("%s is a folder. Give a CSV, XYZ or GeoJSON file.", file);
        }
        try (TextFile text = TextFile.open(file)) {
            return text.head().stripLeading().startsWith("{") ? GeoJson.read(text) : DelimitedText.read(text);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read %s: %s.", file, Failures.reasonOf(e));
        }
    }
}
