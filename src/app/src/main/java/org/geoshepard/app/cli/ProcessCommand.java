package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.flag.FileArgument;
import org.geoshepard.io.flag.FileSelection;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.io.flag.InputKind;
import org.geoshepard.io.flag.RunOptions;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** A process as a command: it reads the inputs, runs the process, and writes the result and the report. */
final class ProcessCommand implements Runnable {

    private final ProcessFactory factory;
    private final Name name;
    private final Console console;
    private final Map<String, Parameter<?>> parameters;
    private final Class<?> resultType;
    private final boolean ranks;
    private final ProcessOptions options;
    private final CommandSpec spec;

    ProcessCommand(ProcessFactory factory, Name name, Console console) {
        this.factory = factory;
        this.name = name;
        this.console = console;
        this.parameters = factory.getParameterInfo(name);
        this.resultType =
                factory.getResultInfo(name, null).values().iterator().next().getType();
        this.ranks = name.getLocalPart().equals(MethodRanking.PROCESS);
        this.options = new ProcessOptions(parameters, ranks);
        this.spec = CommandSpec.wrapWithoutInspection(this).name(Flags.kebabCase(name.getLocalPart()));
        spec.usageMessage().description(Flags.inHelp(factory.getDescription(name), parameters.keySet()));
        options.addTo(spec, resultType);
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        if (Boolean.TRUE.equals(spec.findOption(RunOptions.QUIET).getValue())) {
            console.beQuiet();
        }
        List<Path> results = spec.findOption(ProcessOptions.OUTPUT).getValue();
        OutputFiles outputs = new OutputFiles(
                results == null ? List.of() : results,
                valuesOf(RunOptions.REPORT).stream().map(Path::of).findFirst(),
                console);
        outputs.prepare(resultType, spec.commandLine());
        console.progress("Reading", 0);

        // Files last: a mistyped flag then fails at once, and the read-ahead has had time to run.
        Map<String, Object> inputs = literals();
        RunLog log = new RunLog(console);
        Backups backups = new Backups(outputs.files(), readFiles(inputs, outputs.files(), log));
        // The report is made before the backups are, and the console is told only after.
        RunLog expected = new RunLog(Monitor.NONE);
        backups.warnings().forEach(expected::warn);
        log.include(expected);
        inputs.put(RunLog.KEY, log);

        ProcessRun run = new ProcessRun(factory, name, console);
        ProcessRun.Outcome outcome =
                ranks ? new MethodRanking(run, console).run(inputs, methods()) : run.execute(inputs);
        backups.around(() -> outputs.write(outcome), console);
    }

    private Map<String, Object> literals() {
        Map<String, Object> inputs = new HashMap<>();
        for (Parameter<?> input : parameters.values()) {
            InputKind kind = InputKind.of(input);
            String flag = Flags.of(input.getName());
            if (!kind.isFile() && !options.isRanked(input) && !valuesOf(flag).isEmpty()) {
                inputs.put(
                        input.getName(),
                        oneOrAll(valuesOf(flag).stream()
                                .map(text -> kind.parse(flag, text))
                                .toList()));
            }
        }
        return inputs;
    }

    /** Adds the layers to the inputs, and returns the files that must not be lost. */
    private List<Path> readFiles(Map<String, Object> inputs, List<Path> outputs, RunLog log) {
        List<Path> precious = new ArrayList<>();
        Map<String, List<FileArgument>> rasters = new LinkedHashMap<>();
        Map<String, List<FileArgument>> vectors = new LinkedHashMap<>();
        for (Parameter<?> input : parameters.values()) {
            InputKind kind = InputKind.of(input);
            String flag = Flags.of(input.getName());
            if (kind.isFile() && !valuesOf(flag).isEmpty()) {
                FileSelection selection = FileSelection.of(flag, valuesOf(flag), kind.content(), outputs, log);
                if (selection.files().size() > 1 && !ProcessOptions.takesManyFiles(input)) {
                    throw new BadInputException(
                            "%s takes one file, not %d. Name it.",
                            flag, selection.files().size());
                }
                (kind == InputKind.RASTER ? rasters : vectors).put(input.getName(), selection.files());
                precious.addAll(selection.earlierOutputs());
            }
        }
        String columns = String.join("", valuesOf(RunOptions.COLUMNS));
        if (!columns.isEmpty() && vectors.isEmpty()) {
            throw new BadInputException(
                    "%s applies to points in text, and none are given. Omit it.", RunOptions.COLUMNS);
        }
        if (Stream.concat(rasters.values().stream(), vectors.values().stream())
                        .flatMap(List::stream)
                        .filter(FileArgument::isStandardInput)
                        .count()
                > 1) {
            throw new ParameterException(spec.commandLine(), "Only one file can come from standard input.");
        }

        try (ScratchFiles scratch = new ScratchFiles()) {
            InputFiles reader = new InputFiles(console.in(), scratch, log);
            try {
                rasters.forEach((input, files) -> inputs.put(input, reader.readRaster(files)));
                reader.readFeatures(vectors, columns).forEach((input, layers) -> inputs.put(input, oneOrAll(layers)));
            } catch (BadInputException e) {
                throw new BadInputException("%s", scratch.restoreNames(String.valueOf(e.getMessage())));
            }
            precious.addAll(reader.finish());
        }
        return precious;
    }

    private static Object oneOrAll(List<?> values) {
        return values.size() == 1 ? values.get(0) : values;
    }

    private List<String> methods() {
        Parameter<?> method = SampleInputs.METHOD.toParameter();
        List<String> given = valuesOf(Flags.of(method.getName()));
        return given.isEmpty() ? List.of(String.valueOf(method.getDefaultValue())) : given;
    }

    /** Empty for a flag that is omitted, or that the command does not have. */
    private List<String> valuesOf(String flag) {
        OptionSpec option = spec.findOption(flag);
        Object value = option == null ? null : option.getValue();
        return (value instanceof List<?> values ? values.stream() : Stream.ofNullable(value))
                .map(String::valueOf)
                .toList();
    }
}
