package org.geoshepard.io.shapefile;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;

/** A Shapefile as separate files. The main file and its index both start with the file code 9994. */
public final class ShapefileFormat extends Format implements Format.ReadsFeatures {

    public ShapefileFormat() {
        super("Shapefile", Signature.magicNumber("\0\0'\n"), null, ".shp");
    }

    @Override
    public List<String> sidecars() {
        return List.of(".shx", ".dbf", ".cpg", PrjFile.EXTENSION);
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return ShapefileReader.read(input.source(), options.part());
    }
}
