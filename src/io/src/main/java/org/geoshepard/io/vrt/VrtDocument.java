package org.geoshepard.io.vrt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.file.UndecodableRasterException;
import org.geoshepard.io.raster.Confinement;
import org.geoshepard.io.raster.XmlNode;

/** The XML of a VRT. Every file that it names is checked at once, before any is opened. */
final class VrtDocument {

    private final Source source;
    private final Confinement confinement;
    private final XmlNode root;
    private final List<Path> files;

    VrtDocument(TextFile text, Confinement confinement) throws IOException {
        this.source = text.source();
        this.confinement = confinement;
        try {
            this.root = XmlNode.parse(text, source);
        } catch (XmlNode.MalformedException e) {
            throw new BadInputException(
                    "%s %s. Correct it, or build it again.", source.path(), String.valueOf(e.getMessage()));
        }
        this.files = root.descendants("SourceFilename", "SourceDataset").stream()
                .map(this::fileOf)
                .distinct()
                .toList();
    }

    Source source() {
        return source;
    }

    XmlNode root() {
        return root;
    }

    List<Path> files() {
        return files;
    }

    Path fileOf(XmlNode name) {
        try {
            return confinement.resolve(source.path(), name.text(), name.isTrue("relativeToVRT"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses an element with a subclass, or with a child that is in none of the lists, whose names are separated by spaces. */
    void requireOnly(XmlNode element, String... children) {
        String subclass = element.text("subClass");
        if (!subclass.isEmpty() && !subclass.equalsIgnoreCase("VRTSourcedRasterBand")) {
            throw unsupported(subclass);
        }
        String[] known = String.join(" ", children).split(" ", -1);
        for (XmlNode child : element.children()) {
            if (!child.isNamed(known)) {
                throw unsupported(child.name() + " in a " + element.name());
            }
        }
    }

    UndecodableRasterException unsupported(String feature) {
        return new UndecodableRasterException(source.path(), "uses " + feature + ", which is not supported");
    }
}
