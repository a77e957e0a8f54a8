package org.geoshepard.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The operations of WPS 1.0.0, and the three that GeoServer adds to follow, fetch and dismiss a job. */
final class WpsService {
    private final ProcessOfferings offerings;
    private final Tasks tasks;
    private final TempFolder temp;
    private final Limits limits;

    WpsService(ProcessOfferings offerings, Tasks tasks, TempFolder temp, Limits limits) {
        this.offerings = offerings;
        this.tasks = tasks;
        this.temp = temp;
        this.limits = limits;
    }

    Reply get(Kvp query, String address) throws IOException {
        String request = query.get("request");
        return switch (request.toLowerCase(Locale.ROOT)) {
            case "getcapabilities" -> capabilities(address);
            case "describeprocess" -> describe(List.of(query.get("identifier").split(",", -1)));
            case "execute" ->
                withFolder((folder, inputs) ->
                        execute(new Task(ExecuteParser.of(query, inputs), folder, inputs), address));
            case "getexecutionstatus" -> statusOf(query, address);
            case "getexecutionresult" -> resultOf(query);
            case "dismiss" -> dismiss(query, address);
            default -> throw unknown(request);
        };
    }

    Reply post(InputStream body, String address) throws IOException {
        return withFolder((folder, inputs) -> {
            XmlElement request = XmlReader.read(body, limits, inputs);
            return switch (request.name()) {
                case "GetCapabilities" -> capabilities(address).then(folder::close);
                case "DescribeProcess" ->
                    describe(request.all("Identifier").stream()
                                    .map(XmlElement::text)
                                    .toList())
                            .then(folder::close);
                case "Execute" -> execute(new Task(ExecuteParser.of(request), folder, inputs), address);
                default -> throw unknown(request.name());
            };
        });
    }

    private interface FolderUser {
        Reply reply(TempFolder folder, TempFolder inputs) throws IOException;
    }

    /** Lends a request a folder, which is removed here if the request is refused. */
    private Reply withFolder(FolderUser user) throws IOException {
        TempFolder folder = temp.newFolder();
        try {
            return user.reply(folder, folder.newFolder());
        } catch (IOException | RuntimeException | Error e) {
            folder.close();
            throw e;
        }
    }

    private Reply capabilities(String address) {
        return Reply.xml(xml -> Descriptions.capabilities(xml, offerings, address));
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

    private Reply execute(Task task, String address) {
        offerings.check(task.call());
        tasks.submit(task);
        ExecuteRequest.Form form = task.call().form();
        if (form.isAsynchronous()) {
            return document(task, new Task.Accepted(), address);
        }
        Task.Status end = task.awaitEnd();
        if (end instanceof Task.Succeeded succeeded) {
            if (form.isRaw()) {
                return succeeded.result().raw().then(() -> tasks.drop(task));
            }
            if (form.isKept()) {
                return document(task, end, address);
            }
        }
        return document(task, end, address).then(() -> tasks.drop(task));
    }

    private Reply statusOf(Kvp query, String address) {
        Task task = tasks.get(query.get("executionId"));
        return document(task, task.status(), address);
    }

    private Reply resultOf(Kvp query) {
        if (tasks.get(query.get("executionId")).status() instanceof Task.Succeeded succeeded) {
            return succeeded.result().raw();
        }
        throw OwsException.invalid("The job has no result. GetExecutionStatus tells how it stands.");
    }

    private Reply dismiss(Kvp query, String address) {
        Task task = tasks.get(query.get("executionId"));
        tasks.drop(task);
        return document(task, Task.DISMISSED, address);
    }

    private Reply document(Task task, Task.Status status, String address) {
        return Reply.xml(new ExecuteResponse(offerings.get(task.call().process()), task, status, address)::write);
    }

    private static OwsException unknown(String request) {
        return OwsException.unsupported(
                "WPS has no operation " + request + ". Use GetCapabilities, DescribeProcess or Execute.");
    }
}
