package org.geoshepard.io;

import org.geoshepard.io.crs.CrsText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Reads the coordinate reference systems that users name, by the same rules as those that files name. */
public final class CrsCodes {

    private CrsCodes() {}

    /** The system that a code, a URN or well-known text stands for. {@code input} names its origin in a message. */
    public static CoordinateReferenceSystem decode(String input, String text) {
        return CrsText.decode(input, text);
    }
}
