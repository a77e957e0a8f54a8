package org.geoshepard.server.wps;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.layer.LayerQueries;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlElement;

/** Resolves the internal URLs by which a GeoServer request refers to a layer or another process. Nothing is fetched. */
final class References {
    private static final Pattern INTERNAL = Pattern.compile("http://geoserver/(?:wfs|wcs|wps)(?:\\?(.*))?");

    private References() {}

    static ExecuteRequest.Input resolve(XmlElement reference) {
        String href = reference.attribute("href").orElse("");
        Optional<XmlElement> body = reference.find("Body");
        if (body.isEmpty()) {
            return resolve(href);
        }
        requireInternal(href);
        XmlElement request = body.get().onlyChild();
        return request.name().equals("Execute")
                ? new ExecuteRequest.Chain(ExecuteParser.of(request))
                : new ExecuteRequest.Layer(LayerQueries.layerName(request));
    }

    static ExecuteRequest.Layer resolve(String href) {
        return new ExecuteRequest.Layer(
                LayerQueries.layerName(new Kvp(requireInternal(href).group(1))));
    }

    private static Matcher requireInternal(String href) {
        Matcher url = INTERNAL.matcher(href);
        if (!url.matches()) {
            throw OwsException.invalid(
                    "The reference " + href + " is not fetched. Name a layer through http://geoserver/wfs or"
                            + " http://geoserver/wcs, chain a process through http://geoserver/wps, or send the data inline.");
        }
        return url;
    }
}
