package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.geoshepard.server.Endpoint;
import org.geoshepard.server.Limits;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** {@code shepard serve}. */
final class ServeCommand implements Runnable {
    private static final int MAX_VALUE = 1_000_000;

    private final ProcessFactory factory;
    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("serve");

    ServeCommand(ProcessFactory factory, Console console) {
        this.factory = factory;
        this.console = console;
        spec.usageMessage()
                .description("Answers WPS requests on this computer, as a GeoServer would, and shows a map page.");
        spec.addOption(OptionSpec.builder("--data-dir")
                .paramLabel("DIR")
                .type(Path.class)
                .required(true)
                .description(Help.REQUIRED + "The folder whose files are the layers. gs:Import adds to it.")
                .build());
        Limits limits = Limits.DEFAULT;
        addNumber("--port", 8080, "The port on 127.0.0.1, or 0 for any free one.");
        addNumber("--max-body", limits.bodyBytes() >> 20, "The maximum size of a request, in MB.");
        addNumber("--max-depth", limits.chainDepth(), "The maximum depth of a chain of processes.");
        addNumber("--max-queue", limits.queuedJobs(), "The maximum number of queued jobs.");
        addNumber("--max-stored", limits.storedBytes() >> 20, "The maximum size of all stored results, in MB.");
        addNumber("--keep", limits.keep().toMinutes(), "How long a result is stored, in minutes.");
    }

    CommandSpec spec() {
        return spec;
    }

    private void addNumber(String flag, long defaultValue, String description) {
        spec.addOption(OptionSpec.builder(flag)
                .paramLabel("N")
                .type(int.class)
                .defaultValue(String.valueOf(defaultValue))
                .description(description + " Default: " + defaultValue + ".")
                .build());
    }

    private int number(String flag, int min, int max) {
        int value = spec.findOption(flag).getValue();
        if (value < min || value > max) {
            throw new ParameterException(spec.commandLine(), flag + " must be from " + min + " to " + max + ".");
        }
        return value;
    }

    @Override
    public void run() {
        Limits limits = new Limits(
                (long) number("--max-body", 1, MAX_VALUE) << 20,
                number("--max-depth", 1, 100),
                number("--max-queue", 1, 10_000),
                (long) number("--max-stored", 1, MAX_VALUE) << 20,
                Duration.ofMinutes(number("--keep", 1, MAX_VALUE)));
        Endpoint endpoint =
                Endpoint.start(factory, spec.findOption("--data-dir").getValue(), number("--port", 0, 65_535), limits);
        Runtime.getRuntime().addShutdownHook(new Thread(endpoint::close));
        console.result("Map: " + endpoint.address());
        console.result("WPS: " + endpoint.address() + "ows");
        console.note("Stop with Ctrl-C.");
        try {
            endpoint.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
