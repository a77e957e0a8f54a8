package org.geoshepard.io.flag;

import java.util.stream.Stream;
import org.geoshepard.io.Boxes;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.gdal.Content;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** What the text after a flag stands for. */
public enum InputKind {
    FEATURES("FILE", SimpleFeatureCollection.class),
    RASTER("FILE", GridCoverage2D.class),
    REFERENCE_SYSTEM("CRS", CoordinateReferenceSystem.class),
    BOX("W,S,E,N[,CRS]", ReferencedEnvelope.class),
    LITERAL("VALUE", String.class);

    public final String label;
    final Class<?> type;

    InputKind(String label, Class<?> type) {
        this.label = label;
        this.type = type;
    }

    public static InputKind of(Parameter<?> parameter) {
        return Stream.of(values())
                .filter(kind -> kind.type == parameter.getType())
                .findFirst()
                .orElse(LITERAL);
    }

    /** Whether the text names files, which a {@link FileSelection} lists. */
    public boolean isFile() {
        return this == FEATURES || this == RASTER;
    }

    /** What the files hold. */
    public Content content() {
        return this == RASTER ? Content.RASTER : Content.FEATURES;
    }

    /** The input of a process, for a kind that is not a file. */
    public Object parse(String flag, String text) {
        return switch (this) {
            case REFERENCE_SYSTEM -> CrsText.decode(flag, text);
            case BOX -> Boxes.parse(flag, text, CrsText::decode);
            default -> text;
        };
    }
}
