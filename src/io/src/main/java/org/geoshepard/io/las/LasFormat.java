package org.geoshepard.io.las;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;

/**
 * LAS and its compressed form LAZ. They share a file signature and a reader, which finds the compression in the header. The
 * part is a list of point classes.
 */
public final class LasFormat extends Format implements Format.ReadsFeatures {

    private LasFormat(String name, String mediaType, String extension) {
        super(name, Signature.magicNumber("LASF"), mediaType, extension);
    }

    public static LasFormat las() {
        return new LasFormat("LAS", "application/vnd.las", ".las");
    }

    public static LasFormat laz() {
        return new LasFormat("LAZ", "application/vnd.laszip", ".laz");
    }

    @Override
    public List<String> pointExtensions() {
        return extensions();
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return LasReader.read(input.source(), options.part());
    }
}
