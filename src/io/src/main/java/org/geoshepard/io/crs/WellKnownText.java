package org.geoshepard.io.crs;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;


/** The well-known text of a CRS. */
public final class WellKnownText {

    private WellKnownText() {}

    /** Version 1 on a single line, with any vertical part. An {@link UnsupportedCrs} has the text that it was read from. */
    public static String of(CoordinateReferenceSystem crs) {
        return WktWriter.of(crs);
    }
}
