package org.geoshepard.server;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * The document that tells how a task stands.
 *
 * @param address that of the endpoint, as the client knows it
 */
record ExecuteResponse(ProcessDescription offering, Task task, Task.Status status, String address) {
    void write(XmlWriter xml) {
        List<String> root = new ArrayList<>(List.of(Descriptions.ROOT));
        root.addAll(List.of("serviceInstance", address + "?service=WPS&request=GetCapabilities"));
        if (task.call().form().isAsynchronous()) {
            root.addAll(List.of("statusLocation", link("GetExecutionStatus")));
        }
        xml.open("wps:ExecuteResponse", root.toArray(String[]::new));
        offering.introduce(xml.open("wps:Process", Descriptions.PROCESS_VERSION));
        xml.close()
                .open(
                        "wps:Status",
                        "creationTime",
                        Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
        if (status instanceof Task.Started started) {
            xml.leaf("wps:ProcessStarted", started.activity(), "percentCompleted", String.valueOf(started.percent()));
        } else if (status instanceof Task.Failed failed) {
            OwsException.report(xml.open("wps:ProcessFailed"), "NoApplicableCode", failed.reason());
        } else if (status instanceof Task.Succeeded succeeded) {
            xml.leaf("wps:ProcessSucceeded", String.join("\n", succeeded.notes()));
            output(xml.close(), succeeded.result());
        } else {
            xml.leaf("wps:ProcessAccepted", "Waiting for a turn");
        }
    }

    private void output(XmlWriter xml, Result result) {
        Descriptions.introduce(xml.open("wps:ProcessOutputs").open("wps:Output"), offering.result());
        if (task.call().form().asReference() && result instanceof Result.Written written) {
            xml.leaf("wps:Reference", "", "href", link("GetExecutionResult"), "mimeType", written.format().mimeType);
        } else {
            result.embed(xml.open("wps:Data"));
        }
    }

    private String link(String request) {
        return address + "?service=WPS&version=1.0.0&request=" + request + "&executionId=" + task.id();
    }
}
