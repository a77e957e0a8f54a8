package org.geoshepard.io.table;

import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.Source;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** The CRS that a vector file declares. One that cannot be read never stops a reader, since the user may override it. */
public final class LayerCrs {

    private LayerCrs() {}

    /** Parses a code or well-known text, once for all the files of a batch. Programs leave it blank for data without a CRS. */
    public static @Nullable CoordinateReferenceSystem parse(Source source, String text) {
        return text.isBlank()
                ? null
                : source.batch()
                        .parseOnce(
                                text,
                                CoordinateReferenceSystem.class,
                                () -> CrsText.read(source.path().toString(), text));
    }
}
