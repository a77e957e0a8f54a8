package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.process.ProcessFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The Python client that QGIS and many scripts use. */
class OwsLibTest {
    @RegisterExtension
    static final ServerUnderTest SERVER = new ServerUnderTest();

    private static final String SCRIPT = """
            import sys
            from owslib.wps import ComplexDataInput, WebProcessingService, monitorExecution

            wps = WebProcessingService(sys.argv[1])
            for offered in wps.processes:
                if offered.identifier.startswith("shepard:"):
                    process = wps.describeprocess(offered.identifier)
                    print(process.identifier, *(given.identifier for given in process.dataInputs))

            points = ComplexDataInput("lon,lat,z\\n10,45,1.5\\n10.1,45,2.5\\n10,45.1,3.5", mimeType="text/csv")
            inputs = [("data", points), ("valueAttr", "z"), ("outputWidth", "40")]
            job = wps.execute("shepard:ReconstructDem", inputs, output=[("result", True, "image/tiff")], mode="async")
            print("Asynchronous:", bool(job.statusLocation))
            monitorExecution(job, sleepSecs=0.1)
            print(job.status)
            job.getOutput(sys.argv[2])
            """;

    private static String run(Path python, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(python.toString(), "-c"), Stream.of(arguments))
                        .toList());
        builder.environment().put("no_proxy", "127.0.0.1,localhost");
        try (InputStream output = builder.redirectErrorStream(true).start().getInputStream()) {
            return new String(output.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void describesEveryProcessAndRunsAnAsynchronousJob(@TempDir Path folder) {
        Path python = Programs.require(
                "OWSLib",
                Programs.onPath("python3")
                        .filter(found -> run(found, "import owslib").isEmpty()));
        Path dem = folder.resolve("dem.tif");
        String output = run(python, SCRIPT, SERVER.client().base() + "ows", dem.toString());
        ProcessFactory factory = new ShepardProcessFactory();
        assertThat(output.lines())
                .containsAll(factory.getNames().stream()
                        .map(name -> name.getURI() + " "
                                + String.join(
                                        " ", factory.getParameterInfo(name).keySet()))
                        .toList())
                .contains("Asynchronous: True", "ProcessSucceeded");
        assertThat(RasterFiles.read(dem).getRenderedImage().getWidth()).isEqualTo(40);
    }
}
