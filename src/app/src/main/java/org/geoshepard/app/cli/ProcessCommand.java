package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.io.flag.InputKind;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A process as a command: a flag for each input, and {@code -o} for the result. */
final class ProcessCommand implements Runnable {

    private final ProcessFactory factory;
    private final Name name;
    private final Console console;
    private final Map<String, Parameter<?>> parameters;
    private final Class<?> resultType;
    private final CommandSpec spec;

    /** Whether the command takes several methods, and prints a table that makes a file optional. */
    private final boolean ranks;

    ProcessCommand(ProcessFactory factory, Name name, Console console) {
        this.factory = factory;
        this.name = name;
        this.console = console;
        this.parameters = factory.getParameterInfo(name);
        this.resultType =
                factory.getResultInfo(name, null).values().iterator().next().getType();
        this.ranks = name.getLocalPart().equals(MethodRanking.PROCESS);
        this.spec = CommandSpec.wrapWithoutInspection(this).name(Flags.kebabCase(name.getLocalPart()));
        spec.usageMessage()
                .description(forHelp(factory.getDescription(name)))
                .sortOptions(false)
                .abbreviateSynopsis(true);
        parameters.values().forEach(parameter -> spec.addOption(optionFor(parameter)));
        spec.addOption(OptionSpec.builder("-o", "--output")
                .paramLabel("FILE")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .required(!ranks)
                .description("Where to write the result: " + ResultFiles.choicesFor(resultType) + ". May be repeated.")
                .build());
        spec.mixinStandardHelpOptions(true);
    }

    CommandSpec spec() {
        return spec;
    }

    private OptionSpec optionFor(Parameter<?> parameter) {
        if (isRanked(parameter)) {
            return OptionSpec.builder(flagOf(parameter))
                    .paramLabel(InputKind.LITERAL.label)
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .description(forHelp(parameter.getDescription())
                            + " Repeat it, or separate methods with commas, to rank them. The best is written.")
                    .build();
        }
        return Flags.optionFor(parameter, parameters.keySet());
    }

    private boolean isRanked(Parameter<?> parameter) {
        return ranks && parameter.getName().equals(SampleInputs.METHOD.name());
    }

    private String forHelp(InternationalString description) {
        return Flags.inHelp(description, parameters.keySet());
    }

    private static String flagOf(Parameter<?> parameter) {
        return Flags.of(parameter.getName());
    }

    @Override
    public void run() {
        List<Path> outputs = valuesOf("-o", List.of());
        outputs.forEach(output -> ResultFiles.check(resultType, output));
        console.progress("Reading", 0);

        // Files last: a mistyped flag then fails at once, and the read-ahead of a file has had time to run.
        Map<String, Object> inputs = new HashMap<>();
        parameters.values().stream()
                .filter(parameter -> !isRanked(parameter))
                .sorted(Comparator.comparing(parameter -> InputKind.of(parameter) == InputKind.FEATURES))
                .forEach(parameter -> {
                    String text = spec.findOption(flagOf(parameter)).getValue();
                    if (text != null) {
                        inputs.put(parameter.getName(), InputKind.of(parameter).read(flagOf(parameter), text, console));
                    }
                });
        ProcessRun run = new ProcessRun(factory, name, console);
        if (ranks) {
            new MethodRanking(run, console).run(inputs, methods(), outputs);
        } else {
            run.run(inputs, outputs);
        }
    }

    private List<String> methods() {
        Parameter<?> method = SampleInputs.METHOD.toParameter();
        return valuesOf(flagOf(method), List.of(String.valueOf(method.getDefaultValue())));
    }

    private <T> List<T> valuesOf(String flag, List<T> fallback) {
        List<T> values = spec.findOption(flag).getValue();
        return values == null ? fallback : values;
    }
}
