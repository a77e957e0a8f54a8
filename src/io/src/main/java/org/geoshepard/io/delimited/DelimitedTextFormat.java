package org.geoshepard.io.delimited;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Delimited text: points or WKT in any dialect as input, and comma-separated values as output. */
public final class DelimitedTextFormat extends Format implements Format.ReadsFeatures, Format.WritesFeatures {

    public DelimitedTextFormat() {
        super("CSV/XYZ", Signature.anyText(), "text/csv", ".csv", ".tsv", ".txt", ".xyz", ".dat");
    }

    @Override
    public List<String> outputExtensions() {
        return List.of(".csv");
    }

    /** Not .txt or .dat, which are as likely to be notes or logs. */
    @Override
    public List<String> pointExtensions() {
        return List.of(".csv", ".tsv", ".xyz");
    }

    @Override
    public List<String> sidecars() {
        return List.of(PrjFile.EXTENSION);
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return DelimitedTextReader.read(input.text(), options.columns());
    }

    @Override
    public void write(SimpleFeatureCollection layer, Path file, String name, Job job) {
        AtomicFile.write(file, temp -> DelimitedTextWriter.write(layer, temp));
    }
}
