package org.geoshepard.io.shapefile;

import java.io.IOException;
import java.util.function.Supplier;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;

/** Shapefiles in a zip archive, which any zip is assumed to hold. The part is the name of one of them. */
public final class ZippedShapefileFormat extends Format implements Format.ReadsFeatures {

    public ZippedShapefileFormat() {
        super("zipped Shapefile", Signature.magicNumber("PK(\3\4|\5\6)"), "application/zip", ".zip");
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return ShapefileReader.readZipped(input.source(), options.part());
    }
}
