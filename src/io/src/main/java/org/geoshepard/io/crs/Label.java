package org.geoshepard.io.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;

/** The name of a CRS, datum or ellipsoid, and its EPSG code if it has one. */
record Label(String name, OptionalInt code) {

    static final Label UNKNOWN = new Label(VerticalCrs.UNKNOWN_DATUM);

    Label(String name) {
        this(name, OptionalInt.empty());
    }

    Label(String name, int code) {
        this(name, OptionalInt.of(code));
    }

    static Label of(IdentifiedObject object) {
        return new Label(object.getName().getCode(), CrsText.codeOf(object));
    }

    static Label of(Wkt element) {
        return new Label(element.name(), element.epsgCode());
    }

    /** As the constructors of GeoTools take them. The map may be added to. */
    Map<String, Object> properties() {
        Map<String, Object> properties = new HashMap<>(Map.of(IdentifiedObject.NAME_KEY, name));
        code.ifPresent(number -> properties.put(
                IdentifiedObject.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, String.valueOf(number))));
        return properties;
    }
}
