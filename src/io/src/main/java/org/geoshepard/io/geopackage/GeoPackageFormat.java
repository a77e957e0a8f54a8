package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;
import org.geotools.data.simple.SimpleFeatureCollection;

/** GeoPackage, which any SQLite database is assumed to be. The part is the name of a layer. */
public final class GeoPackageFormat extends Format implements Format.ReadsFeatures, Format.WritesFeatures {

    public GeoPackageFormat() {
        super("GeoPackage", Signature.magicNumber(Sqlite.MAGIC_NUMBER), "application/geopackage+sqlite3", ".gpkg");
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return GeoPackageReader.read(input.source(), options.part());
    }

    @Override
    public void write(SimpleFeatureCollection layer, Path file, String name, Job job) {
        GeoPackageWriter.write(layer, file, name, job);
    }

    @Override
    public boolean keepsOtherLayers() {
        return true;
    }
}
