package org.geoshepard.app.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of a process, for a command that lives outside this app and takes the same inputs. */
public final class ProcessFlags {

    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    public ProcessFlags(String process) {
        ProcessFactory factory = new ShepardProcessFactory();
        Name name = factory.getNames().stream()
                .filter(each -> each.getLocalPart().equals(process))
                .findFirst()
                .orElseThrow();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandSpec command = new ProcessCommand(factory, name, new Console(nowhere, nowhere, false)).spec();
        factory.getParameterInfo(name)
                .keySet()
                .forEach(input -> options.put(
                        input, command.findOption(of(input)).toBuilder().build()));
    }

    /** {@code --output-bbox} for {@code outputBBOX}. */
    public static String of(String input) {
        return "--" + ProcessRun.kebab(input);
    }

    /** Writes the names of inputs in a message as their flags. */
    public static String in(String message, Set<String> inputs) {
        return ProcessRun.withFlags(message, inputs);
    }

    /** The option for each input, by the name of the input and in the order of the process. */
    public Map<String, OptionSpec> options() {
        return new LinkedHashMap<>(options);
    }
}
