package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.server.Requests.ASYNCHRONOUS;
import static org.geoshepard.server.Requests.RAW;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.layer.DataFolder;
import org.geoshepard.wps.ShepardProcessFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many concurrent clients on the embedded endpoint, in the heap of 1 GB that this module's tests are given. */
@Tag("slow")
class LoadTest {
    private static final int CLIENTS = 16;
    private static final int JOBS = 200;

    /** The leaked result of one dismissed job would be five times this. */
    private static final long HEAP_SLACK = 20 << 20;

    private record Usage(List<String> threads, List<Path> files, long heap) {}

    private Client client;

    private static List<UnaryOperator<String>> goodJobs(String inlineSamples) {
        String few = Requests.layer("few");
        Function<String, String> dem =
                form -> Requests.execute("shepard:ReconstructDem", form, "data", few, "outputWidth", "120");
        String chained = Requests.chain(dem.apply(RAW));
        String raster = Requests.reference("http://geoserver/wcs?request=GetCoverage&amp;coverageId=jacksboro-dem");
        return List.of(
                dem::apply,
                form -> Requests.execute(
                        "shepard:ReconstructDem",
                        form,
                        "data",
                        Requests.inline("text/csv", inlineSamples),
                        "method",
                        "quadratic",
                        "outputWidth",
                        "90"),
                form -> Requests.execute(
                        "shepard:SphericalShepard", form, "data", few, "method", "idw", "cellSize", "5"),
                form -> Requests.execute("shepard:CrossValidate", form, "data", few, "method", "idw"),
                form -> Requests.execute("shepard:TerrainDerivative", form, "dem", raster),
                form -> Requests.execute("shepard:FlowAccumulation", form, "dem", raster),
                form -> Requests.execute("shepard:Streams", form, "dem", chained),
                form -> Requests.execute("shepard:Watersheds", form, "dem", chained));
    }

    private static String grid(String form, int side) {
        return Requests.execute(
                "shepard:ReconstructDem",
                form,
                "data",
                Requests.layer("few"),
                "method",
                "idw",
                "outputWidth",
                "" + side,
                "outputHeight",
                "" + side);
    }

    private static Map<String, String> badJobs() {
        return Map.of(
                grid(RAW, 20_000), "of the Java heap",
                grid(RAW, 30_000), "GEOSHEPARD_MAX_CELLS",
                grid(RAW, 10).replace("idw", "kriging"), "Unknown method",
                grid(RAW, 10).replace("few", "none"), "no vector layer",
                Requests.execute("shepard:Streams", RAW, "dem", Requests.inline("image/tiff", new byte[] {
                            'I', 'I', 42, 0, 9
                        })),
                        "dem.tif",
                Requests.execute("shepard:ReconstructDem", RAW, "data", Requests.inline("text/csv", "x,y,z\n1,2,3"))
                                .substring(0, 420),
                        "not well-formed");
    }

    @Test
    void twoHundredMixedJobsGiveTheirOwnResultsAndLeaveNothingBehind(@TempDir Path folder, @TempDir Path temp)
            throws Exception {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1 << 30);
        List<String> rows =
                Files.readAllLines(ServerUnderTest.copySampleData(folder).resolve("jacksboro-spot-heights.csv"));
        String samples = IntStream.iterate(0, row -> row < rows.size(), row -> row + 90)
                .mapToObj(rows::get)
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("few.csv"), samples);
        try (Endpoint endpoint = Endpoint.start(
                new ShepardProcessFactory(), new DataFolder(folder), new TempFolder(temp), 0, Limits.DEFAULT)) {
            client = new Client(endpoint.address());
            List<Callable<Object>> kinds = new ArrayList<>();
            for (UnaryOperator<String> job : goodJobs(samples)) {
                Response alone = client.post(job.apply(RAW));
                assertThat(alone.type).as(alone::text).doesNotContain("xml");
                kinds.add(() -> assertThat(client.post(job.apply(RAW)).body).isEqualTo(alone.body));
                kinds.add(() -> assertThat(fetchAndDismiss(job.apply(ASYNCHRONOUS)).body)
                        .isEqualTo(alone.body));
            }
            badJobs()
                    .forEach((job, reason) -> kinds.add(
                            () -> assertThat(client.post(job).exceptionText()).contains(reason)));
            // Two of these do not fit in the heap together.
            kinds.add(() -> dismiss(grid(ASYNCHRONOUS, 8000), "ProcessStarted"));
            kinds.add(() -> dismiss(grid(ASYNCHRONOUS, 8000), "Filling the grid"));
            kinds.add(() -> dismiss(grid(ASYNCHRONOUS, 5000), "Process"));
            Usage before = usage(temp);

            List<Callable<Object>> jobs = new ArrayList<>(IntStream.range(0, JOBS)
                    .mapToObj(i -> kinds.get(i % kinds.size()))
                    .toList());
            Collections.shuffle(jobs, new Random(1));
            ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
            for (Future<Object> job : clients.invokeAll(jobs)) {
                job.get();
            }
            clients.shutdown();

            Usage after = usage(temp);
            // Idle threads end within seconds.
            for (int tries = 0;
                    tries < 120 && (after.threads.size() > before.threads.size() || !after.files.isEmpty());
                    tries++) {
                LockSupport.parkNanos(500_000_000);
                after = usage(temp);
            }
            assertThat(after.files).isEmpty();
            assertThat(after.threads).hasSizeLessThanOrEqualTo(before.threads.size());
            assertThat(after.heap).isLessThan(before.heap + HEAP_SLACK);
        }
    }

    private Response fetchAndDismiss(String request) {
        Response accepted = client.post(request);
        Response result = client.await(accepted);
        client.dismiss(accepted);
        return result;
    }

    private Object dismiss(String request, String awaitedStatus) {
        Response accepted = client.post(request);
        assertThat(client.poll(accepted, status -> status.text().contains(awaitedStatus))
                        .text())
                .contains(awaitedStatus);
        return assertThat(client.dismiss(accepted).exceptionText()).contains("dismissed");
    }

    /** Excludes the threads of the HTTP client. */
    private static Usage usage(Path temp) throws IOException {
        ManagementFactory.getMemoryMXBean().gc();
        try (Stream<Path> files = Files.list(temp)) {
            return new Usage(
                    Thread.getAllStackTraces().keySet().stream()
                            .map(Thread::getName)
                            .filter(name -> !name.startsWith("HttpClient"))
                            .toList(),
                    files.toList(),
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
    }
}
