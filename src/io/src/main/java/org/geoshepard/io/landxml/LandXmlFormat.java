package org.geoshepard.io.landxml;

import java.io.IOException;
import java.util.function.Supplier;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.table.Table;

/** LandXML. The part is the name of a surface, or CgPoints. Most files end in .xml, which is too common to list. */
public final class LandXmlFormat extends Format implements Format.ReadsFeatures {

    public LandXmlFormat() {
        super(
                "LandXML",
                Signature.text("(?s)(?>\\s*<\\?.*?\\?>|\\s*<!--.*?-->){0,50}+\\s*<(\\w+:)?LandXML\\b"),
                null,
                ".landxml");
    }

    @Override
    public boolean hasParts() {
        return true;
    }

    @Override
    public Supplier<Table> read(FileInput input, OpenOptions options) throws IOException {
        return new LandXmlReader(input.source(), options.part()).read(input.text());
    }
}
