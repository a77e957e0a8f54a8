package org.geoshepard.server;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** An HTTP client of a GeoServer or of the embedded endpoint. */
final class Client {
    static final String WPS = "ows?service=WPS&version=1.0.0&request=";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI base;
    private final List<String> headers;

    Client(URI base, String... headers) {
        this.base = base;
        this.headers = List.of(headers);
    }

    static Client loggedIn(URI base, String user, String password) {
        byte[] credentials = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
        return new Client(base, "Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
    }

    URI base() {
        return base;
    }

    Response get(String url) {
        return send("GET", url, "text/plain", new byte[0]);
    }

    Response post(String request) {
        return send("POST", "ows", "text/xml", request.getBytes(StandardCharsets.UTF_8));
    }

    Response send(String method, String url, String type, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(url));
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        if (body.length > 0) {
            request.header("Content-Type", type);
        }
        try {
            HttpResponse<byte[]> response = http.send(
                    request.method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Response(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + url, e);
        }
    }

    /** Polls the status of a job until it meets a condition or the job has ended. */
    Response poll(Response accepted, Predicate<Response> condition) {
        while (true) {
            Response status = get(accepted.one("/*/@statusLocation"));
            if (condition.test(status) || !status.phase().matches("ProcessAccepted|ProcessStarted")) {
                return status;
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** The result that a job links to once it has ended, or else its last status. */
    Response await(Response accepted) {
        Response end = poll(accepted, status -> false);
        return end.phase().equals("ProcessSucceeded") ? get(end.one("//Reference/@href")) : end;
    }

    Response dismiss(Response accepted) {
        return get(accepted.one("/*/@statusLocation").replace("GetExecutionStatus", "Dismiss"));
    }
}
