package org.geoshepard.server.layer;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlElement;

/**
 * Finds the layer that a WFS GetFeature or WCS GetCoverage request names. Layers are read whole, so a filter, a subset
 * or a reprojection is rejected instead of ignored.
 */
public final class LayerQueries {
    /** The parameters, elements and attributes that change neither which features or cells are selected nor their CRS. */
    private static final Pattern SUPPORTED = Pattern.compile("(?i)service|version|request|typeNames?|coverageId"
            + "|(output)?format|namespaces?|schemaLocation|GetFeature|GetCoverage|Query");

    private LayerQueries() {}

    /** Also accepts the {@code handled} parameters, which the caller applies itself. */
    public static String layerName(Kvp query, String... handled) {
        query.names().stream()
                .filter(name -> Stream.of(handled).noneMatch(name::equalsIgnoreCase))
                .forEach(LayerQueries::requireSupported);
        return query.find("coverageId").or(() -> query.find("typeNames")).orElseGet(() -> query.get("typeName"));
    }

    public static String layerName(XmlElement request) {
        requireWholeLayer(request);
        if (request.name().equals("GetCoverage")) {
            return request.get("CoverageId").text();
        }
        XmlElement query = request.onlyChild();
        return query.attribute("typeName")
                .or(() -> query.attribute("typeNames"))
                .orElseThrow(() -> OwsException.missing("Query needs a typeName."));
    }

    private static void requireWholeLayer(XmlElement element) {
        requireSupported(element.name());
        element.attributes().keySet().forEach(LayerQueries::requireSupported);
        element.children().forEach(LayerQueries::requireWholeLayer);
    }

    private static void requireSupported(String name) {
        if (!SUPPORTED.matcher(name).matches()) {
            throw OwsException.unsupported(
                    name + " is not supported: this endpoint reads whole layers. Use GeoServer for that.");
        }
    }
}
