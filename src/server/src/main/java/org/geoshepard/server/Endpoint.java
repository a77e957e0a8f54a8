package org.geoshepard.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.http.Router;
import org.geoshepard.server.job.JobQueue;
import org.geoshepard.server.layer.DataFolder;
import org.geoshepard.server.layer.LayerService;
import org.geoshepard.server.wps.RequestLimits;
import org.geoshepard.server.wps.WpsService;
import org.geoshepard.wps.Plugin;
import org.geotools.process.ProcessFactory;

/** A running endpoint. Closing it stops its jobs and deletes their files. */
public final class Endpoint implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    /** Request threads beyond those that block on a job, so that status and Dismiss requests are always served. */
    private static final int SPARE_THREADS = 32;

    /** Applies the default limits of a server, and stops the shared threads on closing. */
    private final Plugin plugin = new Plugin(Map.of());

    private final TempFolder temp;
    private final JobQueue jobs;
    private final Server server;
    private final ServerConnector connector;

    private Endpoint(ProcessFactory processes, DataFolder data, TempFolder temp, Limits limits) {
        this.temp = temp;
        jobs = new JobQueue(limits.queuedJobs(), limits.storedBytes(), limits.keep());
        WpsService wps =
                new WpsService(processes, data, jobs, temp, new RequestLimits(limits.bodyBytes(), limits.chainDepth()));
        int threads = limits.queuedJobs() + Runtime.getRuntime().availableProcessors() + SPARE_THREADS;
        QueuedThreadPool pool = new QueuedThreadPool(threads, 4, 1000);
        pool.setMaxEvictCount(threads);
        server = new Server(pool);
        server.setHandler(new Router(wps, new LayerService(data, temp)));
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(64 << 10);
        connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(HOST);
        server.addConnector(connector);
    }

    /** Starts listening on a loopback port; 0 picks a free one. */
    public static Endpoint start(ProcessFactory processes, Path dataFolder, int port, Limits limits) {
        return start(processes, new DataFolder(dataFolder), newTempFolder(), port, limits);
    }

    /** Takes ownership of {@code temp}. */
    static Endpoint start(ProcessFactory processes, DataFolder data, TempFolder temp, int port, Limits limits) {
        Endpoint endpoint = new Endpoint(processes, data, temp, limits);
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
            return TempFolder.create("geoshepard-");
        } catch (IOException e) {
            throw new BadInputException("Cannot create a temporary folder: %s.", e);
        }
    }

    /** The equivalent of a GeoServer's base URL: services are at {@code ows} under it. */
    public URI address() {
        return URI.create("http://" + HOST + ":" + connector.getLocalPort() + "/geoserver/");
    }

    /** Blocks until the endpoint is closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        jobs.close();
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
