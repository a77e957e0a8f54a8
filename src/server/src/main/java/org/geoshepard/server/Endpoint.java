package org.geoshepard.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.Plugin;
import org.geotools.process.ProcessFactory;

/** A running endpoint. Closing it stops its jobs and removes their files. */
public final class Endpoint implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    /** Threads for requests beside those that wait for a job, so that status and Dismiss always get through. */
    private static final int SPARE_THREADS = 32;

    /** Sets the limits of a server, and stops the shared threads at the end. */
    private final Plugin plugin = new Plugin(Map.of());

    private final TempFolder temp;
    private final Tasks tasks;
    private final Server server;
    private final ServerConnector connector;

    private Endpoint(ProcessFactory processes, DataFolder data, TempFolder temp, Limits limits) {
        ProcessOfferings offerings = new ProcessOfferings(processes, Import.factoryFor(data));
        this.temp = temp;
        tasks = new Tasks(limits, task -> new Runner(offerings, data, task).run());
        int threads = limits.queuedJobs() + Runtime.getRuntime().availableProcessors() + SPARE_THREADS;
        QueuedThreadPool pool = new QueuedThreadPool(threads, 4, 1000);
        pool.setMaxEvictCount(threads);
        server = new Server(pool);
        server.setHandler(
                new Router(new WpsService(offerings, tasks, temp, limits), new LayerService(data, temp), limits));
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(64 << 10);
        connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(HOST);
        server.addConnector(connector);
    }

    /** Starts listening on a port, or for 0 on any free one. */
    public static Endpoint start(ProcessFactory processes, Path dataFolder, int port, Limits limits) {
        DataFolder data = new DataFolder(dataFolder);
        Endpoint endpoint = new Endpoint(processes, data, newTempFolder(), limits);
        try {
            endpoint.connector.setPort(port);
            endpoint.server.start();
            return endpoint;
        } catch (Exception e) {
            endpoint.close();
            throw new BadInputException(
                    "Cannot listen on port %d: %s. Give another --port.",
                    port,
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    private static TempFolder newTempFolder() {
        try {
            return new TempFolder(Files.createTempDirectory("geoshepard-"));
        } catch (IOException e) {
            throw new BadInputException("Cannot make a temporary folder: %s.", e);
        }
    }

    /** What stands for the address of a GeoServer: services are at {@code ows} under it. */
    public URI address() {
        return URI.create("http://" + HOST + ":" + connector.getLocalPort() + "/geoserver/");
    }

    Path tempFolder() {
        return temp.path();
    }

    /** Waits until it has been closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        tasks.close();
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        } finally {
            plugin.close();
            temp.close();
        }
    }
}
