package org.geoshepard.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.geoshepard.io.ErrorMessages;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geoshepard.wps.internal.runtime.Version;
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
        InputFiles.readAhead(List.of(arguments));
        // Unlike System.out, this stream reports a full disk. Whatever a library prints must stay out of it.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err);
        Console console = new Console(
                System.in, out, System.err, Charset.defaultCharset(), Boolean.getBoolean("geoshepard.terminal"));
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
    static CommandLine commandLine(Console console, String called) {
        // GeoTools is slow to start, and can do so while the rest loads.
        CompletableFuture<ProcessFactory> starting = CompletableFuture.supplyAsync(ShepardProcessFactory::new);
        CommandSpec root = CommandSpec.create()
                .name("shepard")
                .version("GeoShepard " + Version.CURRENT)
                .mixinStandardHelpOptions(true);
        root.usageMessage()
                .description("Interpolates scattered measurements to surfaces, and derives terrain and drainage.")
                .footerHeading("In a checkout there are also spark-dem, for tiled DEMs on Apache Spark, and bench.%n"
                        + "For the options of a command, see: shepard COMMAND --help%n")
                .footer(Help.exampleOf("reconstruct-dem"));
        ProcessFactory factory = starting.join();
        List<Name> matches = factory.getNames().stream()
                .filter(name -> Flags.kebabCase(name.getLocalPart()).equals(called))
                .toList();
        List<CommandSpec> commands = new ArrayList<>();
        for (Name name : matches.isEmpty() ? factory.getNames() : matches) {
            commands.add(new ProcessCommand(factory, name, console).spec());
        }
        if (matches.isEmpty()) {
            commands.add(new Demo(factory, console).spec());
            commands.add(new ServeCommand(factory, console).spec());
        }
        commands.forEach(BackendFlag::addTo);
        if (matches.isEmpty()) {
            commands.add(new CompletionCommand(console).spec());
        }
        for (CommandSpec command : commands) {
            Help.addTo(command);
            root.addSubcommand(command.name(), command.version(root.version()).mixinStandardHelpOptions(true));
        }
        return new CommandLine(root)
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
    }
}
