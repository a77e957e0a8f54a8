package org.geoshepard.io.las;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.tiff.GeoKeys;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultEngineeringCRS;

/** The CRS of a LAS file, which its variable length records hold as well-known text, as GeoKeys, or as both. */
final class LasCrs {

    private static final int WELL_KNOWN_TEXT = 2112;
    private static final int GEO_KEY_DIRECTORY = 34735;
    private static final int GEO_DOUBLE_PARAMS = 34736;
    private static final int GEO_ASCII_PARAMS = 34737;

    private LasCrs() {}

    /**
     * The WKT bit of the header says which records count (LAS 1.4, section 2.2). The others serve where those are missing or
     * cannot be used. The CRS is local if there are none.
     */
    static CoordinateReferenceSystem of(LasHeader header, Path file) {
        CoordinateReferenceSystem chosen = header.hasWktBit() ? fromText(header, file) : fromKeys(header, file);
        if (!Crs.isEngineering(chosen)) {
            return chosen;
        }
        CoordinateReferenceSystem other = header.hasWktBit() ? fromKeys(header, file) : fromText(header, file);
        boolean isBetter = Crs.isLocal(chosen) ? !Crs.isLocal(other) : !Crs.isEngineering(other);
        return isBetter ? VerticalCrs.combine(other, chosen) : chosen;
    }

    private static CoordinateReferenceSystem fromText(LasHeader header, Path file) {
        String text = textOf(header, WELL_KNOWN_TEXT).replace("\0", "");
        return text.contains("[") ? CrsText.read(file.toString(), text) : DefaultEngineeringCRS.GENERIC_2D;
    }

    private static CoordinateReferenceSystem fromKeys(LasHeader header, Path file) {
        double[] numbers = new double[header.vlr(GEO_DOUBLE_PARAMS).limit() / Double.BYTES];
        header.vlr(GEO_DOUBLE_PARAMS).asDoubleBuffer().get(numbers);
        int[] directory = header.vlr(GEO_KEY_DIRECTORY).asCharBuffer().chars().toArray();
        return new GeoKeys(directory, numbers, textOf(header, GEO_ASCII_PARAMS).replace('\0', '|')).crs(file);
    }

    private static String textOf(LasHeader header, int recordId) {
        return StandardCharsets.ISO_8859_1
                .decode(header.vlr(recordId).duplicate())
                .toString();
    }
}
