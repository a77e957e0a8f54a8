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
    private static final int MOST = 1_000_000;

    private final ProcessFactory factory;
    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("serve");

    ServeCommand(ProcessFactory factory, Console console) {
        this.factory = factory;
        this.console = console;
        spec.usageMessage()
                .description("Answers WPS requests on this computer, as a GeoServer would, and shows a map page.")
                .sortOptions(false)
                .abbreviateSynopsis(true);
        spec.addOption(OptionSpec.builder("--data-dir")
                .paramLabel("DIR")
                .type(Path.class)
                .required(true)
                .description("The folder whose files are the layers. gs:Import adds to it.")
                .build());
        Limits limits = Limits.DEFAULT;
        addNumber("--port", 8080, "The port on 127.0.0.1, or 0 for any free one.");
        addNumber("--max-body", limits.bodyBytes() >> 20, "The most MB in a request.");
        addNumber("--max-depth", limits.chainDepth(), "The most processes nested in a request.");
        addNumber("--max-queue", limits.queuedJobs(), "The most jobs that may wait for a turn.");
        addNumber("--max-stored", limits.storedBytes() >> 20, "The most MB of results that wait to be fetched.");
        addNumber("--keep", limits.keep().toMinutes(), "The minutes for which a result can be fetched.");
        spec.mixinStandardHelpOptions(true);
    }

    CommandSpec spec() {
        return spec;
    }

    private void addNumber(String flag, long fallback, String description) {
        spec.addOption(OptionSpec.builder(flag)
                .paramLabel("N")
                .type(int.class)
                .defaultValue(String.valueOf(fallback))
                .description(description + " Default: " + fallback + ".")
                .build());
    }

    private int number(String flag, int least, int most) {
        int value = spec.findOption(flag).getValue();
        if (value < least || value > most) {
            throw new ParameterException(spec.commandLine(), flag + " must be from " + least + " to " + most + ".");
        }
        return value;
    }

    @Override
    public void run() {
        Limits limits = new Limits(
                (long) number("--max-body", 1, MOST) << 20,
                number("--max-depth", 1, 100),
                number("--max-queue", 1, 10_000),
                (long) number("--max-stored", 1, MOST) << 20,
                Duration.ofMinutes(number("--keep", 1, MOST)));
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
