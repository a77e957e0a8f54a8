package org.geoshepard.server.wps;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.job.JobQueue;
import org.geoshepard.server.job.WpsJob;
import org.geoshepard.server.layer.DataFolder;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.Reply;
import org.geoshepard.server.ows.XmlElement;
import org.geotools.process.ProcessFactory;

/** The operations of WPS 1.0.0, and the three that GeoServer adds to poll, fetch and dismiss a job. */
public final class WpsService {
    private final ProcessOfferings offerings;
    private final DataFolder data;
    private final JobQueue jobs;
    private final TempFolder temp;
    private final RequestLimits limits;

    /** Offers the factory's processes and {@code gs:Import}. */
    public WpsService(ProcessFactory processes, DataFolder data, JobQueue jobs, TempFolder temp, RequestLimits limits) {
        this.offerings = new ProcessOfferings(processes, Import.factoryFor(data));
        this.data = data;
        this.jobs = jobs;
        this.temp = temp;
        this.limits = limits;
    }

    /** Handles a KVP request. Links in the reply start with {@code url}. */
    public Reply get(Kvp query, String url) throws IOException {
        String request = query.get("request");
        return switch (request.toLowerCase(Locale.ROOT)) {
            case "getcapabilities" -> capabilities(url);
            case "describeprocess" -> describe(List.of(query.get("identifier").split(",", -1)));
            case "execute" ->
                withFolder(
                        (folder, inputs) -> execute(new WpsJob(ExecuteParser.of(query, inputs), folder, inputs), url));
            case "getexecutionstatus" -> statusOf(query, url);
            case "getexecutionresult" -> resultOf(query);
            case "dismiss" -> dismiss(query, url);
            default -> throw unknown(request);
        };
    }

    /** Handles an XML request, whose {@code contentLength} is negative if it was not declared. */
    public Reply post(InputStream body, long contentLength, String url) throws IOException {
        limits.checkBodySize(contentLength);
        return withFolder((folder, inputs) -> {
            XmlElement request = RequestReader.read(body, limits, inputs);
            return switch (request.name()) {
                case "GetCapabilities" -> capabilities(url).withCleanUp(folder::close);
                case "DescribeProcess" ->
                    describe(request.all("Identifier").stream()
                                    .map(XmlElement::text)
                                    .toList())
                            .withCleanUp(folder::close);
                case "Execute" -> execute(new WpsJob(ExecuteParser.of(request), folder, inputs), url);
                default -> throw unknown(request.name());
            };
        });
    }

    private interface RequestHandler {
        Reply reply(TempFolder folder, TempFolder inputs) throws IOException;
    }

    /** Gives a handler a temporary folder, which is deleted here if the handler throws. */
    private Reply withFolder(RequestHandler handler) throws IOException {
        TempFolder folder = temp.newFolder();
        try {
            return handler.reply(folder, folder.newFolder());
        } catch (IOException | RuntimeException | Error e) {
            folder.close();
            throw e;
        }
    }

    private Reply capabilities(String url) {
        return Reply.xml(xml -> Descriptions.capabilities(xml, offerings, url));
    }

    private Reply describe(List<String> identifiers) {
        if (identifiers.isEmpty()) {
            throw OwsException.missing("DescribeProcess needs an Identifier.");
        }
        Collection<ProcessDescription> described = identifiers.get(0).equalsIgnoreCase("all")
                ? offerings.all()
                : identifiers.stream().map(offerings::get).toList();
        return Reply.xml(xml -> Descriptions.processes(xml, described));
    }

    private Reply execute(WpsJob job, String url) {
        offerings.check(job.request());
        jobs.submit(job, () -> new ChainRunner(offerings, data, job).run());
        ExecuteRequest.ResponseForm form = job.request().form();
        if (form.isAsynchronous()) {
            return document(job, new WpsJob.Accepted(), url);
        }
        WpsJob.Status outcome = job.awaitOutcome();
        if (outcome instanceof WpsJob.Succeeded succeeded) {
            if (form.isRaw()) {
                return succeeded.principal().raw().withCleanUp(() -> jobs.remove(job));
            }
            if (form.isStored()) {
                return document(job, outcome, url);
            }
        }
        return document(job, outcome, url).withCleanUp(() -> jobs.remove(job));
    }

    private Reply statusOf(Kvp query, String url) {
        WpsJob job = jobs.get(query.get("executionId"));
        return document(job, job.status(), url);
    }

    private Reply resultOf(Kvp query) {
        if (jobs.get(query.get("executionId")).status() instanceof WpsJob.Succeeded succeeded) {
            return succeeded.principal().raw();
        }
        throw OwsException.invalid("The job has no result. GetExecutionStatus gives its status.");
    }

    private Reply dismiss(Kvp query, String url) {
        WpsJob job = jobs.get(query.get("executionId"));
        jobs.remove(job);
        return document(job, WpsJob.DISMISSED, url);
    }

    private Reply document(WpsJob job, WpsJob.Status status, String url) {
        return Reply.xml(new ExecuteResponse(offerings.get(job.request().process()), job, status, url)::write);
    }

    private static OwsException unknown(String request) {
        return OwsException.unsupported(
                "WPS has no operation " + request + ". Use GetCapabilities, DescribeProcess or Execute.");
    }
}
