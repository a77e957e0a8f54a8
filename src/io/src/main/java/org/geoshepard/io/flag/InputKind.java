package org.geoshepard.io.flag;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.Boxes;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.crs.CrsText;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** How the text after a flag becomes the input of a process. */
public enum InputKind {
    FEATURES("FILE"),
    RASTER("FILE"),
    REFERENCE_SYSTEM("CRS"),
    BOX("W,S,E,N[,CRS]"),
    LITERAL("VALUE");

    public final String label;

    InputKind(String label) {
        this.label = label;
    }

    public static InputKind of(Parameter<?> parameter) {
        Map<Class<?>, InputKind> kinds = Map.of(
                SimpleFeatureCollection.class,
                FEATURES,
                GridCoverage2D.class,
                RASTER,
                CoordinateReferenceSystem.class,
                REFERENCE_SYSTEM,
                ReferencedEnvelope.class,
                BOX);
        return kinds.getOrDefault(parameter.getType(), LITERAL);
    }

    /** The monitor is told of what is skipped in a file. */
    public Object read(String flag, String text, Monitor monitor) {
        return switch (this) {
            case FEATURES -> features(text, monitor);
            case RASTER -> RasterFiles.read(Path.of(text));
            case REFERENCE_SYSTEM -> CrsText.decode(flag, text);
            case BOX -> Boxes.parse(flag, text, CrsText::decode);
            case LITERAL -> text;
        };
    }

    /** A layer or the classes of a point cloud may follow a #, unless that is part of the file's name. */
    private static SimpleFeatureCollection features(String text, Monitor monitor) {
        int mark = text.lastIndexOf('#');
        return mark > 0 && !Files.exists(Path.of(text)) && Files.exists(Path.of(text.substring(0, mark)))
                ? FeatureFiles.read(Path.of(text.substring(0, mark)), text.substring(mark + 1), monitor)
                : FeatureFiles.read(Path.of(text), "", monitor);
    }
}
