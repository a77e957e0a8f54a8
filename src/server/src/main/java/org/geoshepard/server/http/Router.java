package org.geoshepard.server.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.ErrorMessages;
import org.geoshepard.server.layer.LayerService;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.Reply;
import org.geoshepard.server.wps.WpsService;

/** Routes each HTTP request to a service or to the map page, and sends the reply. */
public final class Router extends Handler.Abstract {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1)(:\\d+)?");
    private static final Pattern SERVICES = Pattern.compile("/geoserver/(ows|wps|wfs|wcs)");

    private final WpsService wps;
    private final LayerService layers;

    public Router(WpsService wps, LayerService layers) {
        this.wps = wps;
        this.layers = layers;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        if (Request.getPathInContext(request).matches("/(geoserver/?)?")) {
            Response.sendRedirect(request, response, callback, MapPage.PATH + "index.html");
            return true;
        }
        Reply reply = replyTo(request);
        response.setStatus(reply.status());
        response.getHeaders()
                .put("Content-Type", reply.mimeType())
                .put("Cache-Control", "no-store")
                .put("X-Content-Type-Options", "nosniff")
                .put("Content-Security-Policy", "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
        try {
            // Not closed on a failure, so that the client sees an aborted response instead of a truncated one.
            OutputStream out = Response.asBufferedOutputStream(request, response);
            reply.body().writeTo(out);
            out.close();
            callback.succeeded();
        } catch (IOException | RuntimeException e) {
            callback.failed(e);
        } finally {
            reply.cleanUp().run();
        }
        return true;
    }

    private Reply replyTo(Request request) {
        try {
            return route(request);
        } catch (OwsException e) {
            return e.reply();
        } catch (BadInputException e) {
            return OwsException.invalid(ErrorMessages.explain(e)).reply();
        } catch (IOException e) {
            return OwsException.withStatus(500, "Cannot read or store the request: " + e.getMessage())
                    .reply();
        } catch (RuntimeException | OutOfMemoryError e) {
            return OwsException.withStatus(500, ErrorMessages.explain(e)).reply();
        }
    }

    private Reply route(Request request) throws IOException {
        String path = Request.getPathInContext(request);
        String host = request.getHttpURI().getAuthority();
        if (!LOOPBACK.matcher(String.valueOf(host)).matches()) {
            throw OwsException.withStatus(403, "The host name must be localhost or 127.0.0.1.");
        }
        if (!SERVICES.matcher(path).matches()) {
            return (path.startsWith(MapPage.PATH) ? MapPage.find(path) : Optional.<Reply>empty())
                    .orElseThrow(() -> OwsException.withStatus(404, "Not found. Send requests to /geoserver/ows."));
        }
        requireSameOrigin(request.getHeaders(), "http://" + host);
        String url = "http://" + host + "/geoserver/ows";
        if (request.getMethod().equals("POST")) {
            return wps.post(Content.Source.asInputStream(request), request.getLength(), url);
        }
        if (!request.getMethod().equals("GET")) {
            throw OwsException.withStatus(405, "Use GET or POST.");
        }
        Kvp query = new Kvp(request.getHttpURI().getQuery());
        return query.find("service").orElse("WPS").equalsIgnoreCase("WPS") ? wps.get(query, url) : layers.get(query);
    }

    /** Any web page that the user visits can send requests to loopback. Browsers mark them with these headers. */
    private static void requireSameOrigin(HttpFields headers, String ownOrigin) {
        String origin = Objects.requireNonNullElse(headers.get("Origin"), ownOrigin);
        String site = Objects.requireNonNullElse(headers.get("Sec-Fetch-Site"), "none");
        if (!origin.equalsIgnoreCase(ownOrigin) || !site.matches("none|same-origin")) {
            throw OwsException.withStatus(403, "Cross-origin requests are not allowed.");
        }
    }
}
