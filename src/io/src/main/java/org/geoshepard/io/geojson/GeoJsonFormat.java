package org.geoshepard.io.geojson;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;
import org.geotools.data.simple.SimpleFeatureCollection;

/** GeoJSON, which is any text that starts with a JSON object. */
public final class GeoJsonFormat extends Format implements Format.ReadsFeatures, Format.WritesFeatures {

    public GeoJsonFormat() {
        super("GeoJSON", Signature.text("\\p{javaWhitespace}*+\\{"), "application/json", ".geojson", ".json");
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return GeoJsonReader.read(input.text());
    }

    @Override
    public void write(SimpleFeatureCollection layer, Path file, String name, Job job) {
        AtomicFile.write(file, temp -> GeoJsonWriter.write(layer, temp));
    }
}
