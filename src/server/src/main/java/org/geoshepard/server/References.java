package org.geoshepard.server;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resolves the addresses by which a GeoServer request names a layer or another process. Nothing is ever fetched. */
final class References {
    private static final Pattern INTERNAL = Pattern.compile("http://geoserver/(?:wfs|wcs|wps)(?:\\?(.*))?");

    /** What may be said of a layer without changing which of its features or cells are meant, or their CRS. */
    private static final Pattern HARMLESS = Pattern.compile("(?i)service|version|request|typeNames?|coverageId"
            + "|(output)?format|namespaces?|schemaLocation|GetFeature|GetCoverage|Query");

    private References() {}

    static ExecuteRequest.Source resolve(XmlElement reference) {
        String href = reference.attribute("href").orElse("");
        Optional<XmlElement> body = reference.find("Body");
        if (body.isEmpty()) {
            return resolve(href);
        }
        requireInternal(href);
        XmlElement request = body.get().only();
        if (request.name().equals("Execute")) {
            return new ExecuteRequest.Chain(ExecuteParser.of(request));
        }
        requireWholeLayer(request);
        if (request.name().equals("GetCoverage")) {
            return new ExecuteRequest.Layer(request.get("CoverageId").text());
        }
        XmlElement query = request.only();
        return new ExecuteRequest.Layer(query.attribute("typeName")
                .or(() -> query.attribute("typeNames"))
                .orElseThrow(() -> OwsException.missing("Query needs a typeName.")));
    }

    static ExecuteRequest.Layer resolve(String href) {
        return layerOf(new Kvp(requireInternal(href).group(1)), Set.of());
    }

    /** The layer that a GetFeature or GetCoverage query names. The caller deals with the {@code honoured} parameters. */
    static ExecuteRequest.Layer layerOf(Kvp query, Set<String> honoured) {
        query.names().stream()
                .filter(name -> honoured.stream().noneMatch(name::equalsIgnoreCase))
                .forEach(References::requireHarmless);
        return new ExecuteRequest.Layer(
                query.find("coverageId").or(() -> query.find("typeNames")).orElseGet(() -> query.get("typeName")));
    }

    private static Matcher requireInternal(String href) {
        Matcher address = INTERNAL.matcher(href);
        if (!address.matches()) {
            throw OwsException.invalid(
                    "The reference " + href + " is not fetched. Name a layer through http://geoserver/wfs or"
                            + " http://geoserver/wcs, chain a process through http://geoserver/wps, or send the data inline.");
        }
        return address;
    }

    private static void requireWholeLayer(XmlElement element) {
        requireHarmless(element.name());
        element.attributes().keySet().forEach(References::requireHarmless);
        element.children().forEach(References::requireWholeLayer);
    }

    private static void requireHarmless(String name) {
        if (!HARMLESS.matcher(name).matches()) {
            throw OwsException.unsupported(
                    "Layers are read whole here, so " + name + " cannot be honoured. GeoServer does that.");
        }
    }
}
