package org.geoshepard.server.wps;

import java.util.OptionalInt;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.Boxes;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;

/** Parses literal and bounding box inputs as GeoServer does: a CRS given as a URN or URL has the EPSG axis order. */
final class Literals {
    private Literals() {}

    static Object read(Parameter<?> input, String text) {
        if (input.getType() == CoordinateReferenceSystem.class) {
            return crs(input.getName(), text);
        }
        return input.getType() == ReferencedEnvelope.class ? Boxes.parse(input.getName(), text, Literals::crs) : text;
    }

    private static CoordinateReferenceSystem crs(String input, String code) {
        // A URN with a comma names a compound CRS.
        if (code.contains(",") || !code.matches("(?i)(urn:|http://www\\.opengis\\.net/def/).*EPSG.*")) {
            return CrsText.decode(input, code);
        }
        try {
            CoordinateReferenceSystem crs = CrsText.decode(input, code);
            OptionalInt horizontal = CrsText.codeOf(VerticalCrs.without(crs));
            if (horizontal.isEmpty() || Crs.isEngineering(crs) || crs instanceof VerticalCRS) {
                return crs;
            }
            CoordinateReferenceSystem ordered = CRS.decode("urn:ogc:def:crs:EPSG::" + horizontal.getAsInt());
            return VerticalCrs.combine(ordered, crs);
        } catch (FactoryException e) {
            throw new BadInputException("%s: unknown CRS \"%.80s\". Give a code such as EPSG:32611.", input, code);
        }
    }
}
