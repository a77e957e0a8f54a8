package org.geoshepard.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.wps.ShepardProcessFactory;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server that has the sample data as layers: the GeoServer that {@code geoserver.url} names, or else the embedded one. */
final class ServerUnderTest implements BeforeAllCallback, AfterAllCallback {
    private static final String GEOSERVER = System.getProperty("geoserver.url", "");

    private Client client;
    private AutoCloseable cleanUp = () -> {};

    static boolean isGeoServer() {
        return !GEOSERVER.isEmpty();
    }

    Client client() {
        return client;
    }

    /** Copies the sample data, since gs:Import adds to the folder. */
    static Path copySampleData(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : Requests.namesIn("testdata", "")) {
            Files.copy(Requests.ROOT.resolve("testdata/" + name), folder.resolve(name));
        }
        return folder;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        if (isGeoServer()) {
            client = Client.loggedIn(
                    URI.create(GEOSERVER.replaceFirst("/?$", "/")),
                    System.getProperty("geoserver.user", "admin"),
                    System.getProperty("geoserver.password", "geoserver"));
            SampleWorkspace workspace = new SampleWorkspace(client);
            cleanUp = Boolean.getBoolean("geoserver.keep") ? cleanUp : workspace;
            workspace.fill();
        } else {
            Path folder = Files.createTempDirectory("layers");
            Endpoint endpoint = Endpoint.start(new ShepardProcessFactory(), copySampleData(folder), 0, Limits.DEFAULT);
            client = new Client(endpoint.address());
            cleanUp = () -> {
                endpoint.close();
                new TempFolder(folder).close();
            };
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws Exception {
        cleanUp.close();
    }
}
