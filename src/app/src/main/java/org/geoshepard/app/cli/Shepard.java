package org.geoshepard.app.cli;

import org.geoshepard.io.format.OpenOptions;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.geoshepard.io.ErrorMessages;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It exits with 0, with 1 for a failure, or with 2 for a usage error. */
public final class Shepard {

    private static final int FAILURE = 1;
    private static final int USAGE_ERROR = 2;

    private Shepard() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("org.geotools.referencing.forceXY", "true");
        // Otherwise JAI prints that it lacks a native library, which it does not need.
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        // The processes' notes reach the user through the console, and the libraries' logs would only repeat or
        // confuse.
        LogManager.getLogManager().reset();
        // The commands need GeoTools, whose start takes as long as reading a million samples and leaves a core idle.
        int data = List.of(arguments).indexOf("--data") + 1;
        if (data > 0 && data < arguments.length) {
            FeatureFiles.readAhead(List.of(new FeatureFiles.Request(Path.of(arguments[data]), OpenOptions.DEFAULT)));
        }
        Charset charset = Charset.defaultCharset();
        Console console = new Console(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Boolean.getBoolean("geoshepard.terminal"));
        System.exit(run(console, arguments));
    }

    static int run(Console console, String... arguments) {
        CommandLine line = commandLine(console, arguments.length > 0 ? arguments[0] : "");
        try {
            ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(console.err());
                return USAGE_ERROR;
            }
            BackendFlag.run(parsed.subcommand());
            return 0;
        } catch (ParameterException e) {
            console.fail(e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return USAGE_ERROR;
        } catch (RuntimeException | OutOfMemoryError e) {
            console.fail(ErrorMessages.explain(e));
            return FAILURE;
        }
    }

    /** Describing every process takes a tenth of a second, so if one is called, the others are omitted. */
    private static CommandLine commandLine(Console console, String called) {
        // GeoTools is slow to start, and can do so while the rest loads.
        CompletableFuture<ProcessFactory> starting = CompletableFuture.supplyAsync(ShepardProcessFactory::new);
        String version =
                Objects.requireNonNullElse(Shepard.class.getPackage().getImplementationVersion(), "(unpackaged)");
        CommandSpec root = CommandSpec.create()
                .name("shepard")
                .version("GeoShepard " + version)
                .mixinStandardHelpOptions(true);
        root.usageMessage()
                .description("Interpolates scattered measurements to surfaces, and derives terrain and drainage.")
                .footer("In a checkout there are also spark-dem, for tiled DEMs on Apache Spark, and bench.");
        ProcessFactory factory = starting.join();
        List<Name> matches = factory.getNames().stream()
                .filter(name -> Flags.kebabCase(name.getLocalPart()).equals(called))
                .toList();
        for (Name name : matches.isEmpty() ? factory.getNames() : matches) {
            CommandSpec command = new ProcessCommand(factory, name, console).spec();
            root.addSubcommand(command.name(), command.version(root.version()));
        }
        root.addSubcommand("demo", new Demo(factory, console).spec().version(root.version()));
        root.addSubcommand("serve", new ServeCommand(factory, console).spec().version(root.version()));
        root.subcommands().values().forEach(command -> BackendFlag.addTo(command.getCommandSpec()));
        return new CommandLine(root)
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
    }
}
