package org.geoshepard.server.wps;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.job.Result;
import org.geoshepard.server.job.WpsJob;
import org.geoshepard.server.layer.LayerFile;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlWriter;

/**
 * The response document, with a job's status and any outputs.
 *
 * @param url the service's URL, as the client sees it
 */
record ExecuteResponse(ProcessDescription process, WpsJob job, WpsJob.Status status, String url) {
    /** A multiple of three, so that base64 needs no padding between chunks. */
    private static final int CHUNK = 3 << 12;

    void write(XmlWriter xml) {
        List<String> root = new ArrayList<>(List.of(Descriptions.ROOT));
        root.addAll(List.of("serviceInstance", url + "?service=WPS&request=GetCapabilities"));
        if (job.request().form().isAsynchronous()) {
            root.addAll(List.of("statusLocation", link("GetExecutionStatus")));
        }
        xml.open("wps:ExecuteResponse", root.toArray(String[]::new));
        process.writeIdentification(xml.open("wps:Process", Descriptions.PROCESS_VERSION));
        xml.close()
                .open(
                        "wps:Status",
                        "creationTime",
                        Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
        if (status instanceof WpsJob.Started started) {
            xml.leaf("wps:ProcessStarted", started.activity(), "percentCompleted", String.valueOf(started.percent()));
        } else if (status instanceof WpsJob.Failed failed) {
            OwsException.report(xml.open("wps:ProcessFailed"), "NoApplicableCode", failed.reason());
        } else if (status instanceof WpsJob.Succeeded succeeded) {
            xml.leaf("wps:ProcessSucceeded", String.join("\n", succeeded.notes()));
            xml.close().open("wps:ProcessOutputs");
            List<ExecuteRequest.Output> requested = process.requestedBy(job.request());
            for (int i = 0; i < requested.size(); i++) {
                output(xml, requested.get(i), succeeded.results().get(i));
            }
        } else {
            xml.leaf("wps:ProcessAccepted", "Queued");
        }
    }

    private void output(XmlWriter xml, ExecuteRequest.Output requested, Result result) {
        Descriptions.writeIdentification(xml.open("wps:Output"), process.output(requested.identifier()));
        if (result instanceof Result.Complex complex) {
            LayerFile file = complex.file();
            if (requested.asReference()) {
                xml.leaf(
                        "wps:Reference",
                        "",
                        "href",
                        link("GetExecutionResult"),
                        "mimeType",
                        file.format().name());
            } else {
                embed(xml.open("wps:Data"), file);
                xml.close();
            }
        } else {
            xml.open("wps:Data")
                    .leaf("wps:LiteralData", ((Result.Literal) result).text())
                    .close();
        }
        xml.close();
    }

    private static void embed(XmlWriter xml, LayerFile file) {
        boolean isText = file.format().isText();
        xml.open("wps:ComplexData", "mimeType", file.format().name(), "encoding", isText ? "UTF-8" : "base64");
        try (InputStream in = Files.newInputStream(file.path())) {
            if (isText) {
                Reader text = new InputStreamReader(in, StandardCharsets.UTF_8);
                CharBuffer chunk = CharBuffer.allocate(CHUNK);
                while (text.read(chunk.clear()) > 0) {
                    xml.text(chunk.flip());
                }
            } else {
                for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                    xml.text(Base64.getEncoder().encodeToString(chunk));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        xml.close();
    }

    private String link(String request) {
        return url + "?service=WPS&version=1.0.0&request=" + request + "&executionId=" + job.id();
    }
}
