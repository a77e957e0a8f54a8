package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.io.flag.InputKind;
import org.geoshepard.io.flag.RunOptions;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.data.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of a process's command: a flag for each input, and those that say how to read and where to write. */
final class ProcessOptions {

    static final String OUTPUT = "-o";

    private final Map<String, Parameter<?>> parameters;
    private final boolean ranks;

    /** A command that ranks takes several methods, and prints a table that makes a file optional. */
    ProcessOptions(Map<String, Parameter<?>> parameters, boolean ranks) {
        this.parameters = parameters;
        this.ranks = ranks;
    }

    /** Whether the flag of an input takes several files: layers that are read together, or the tiles of a raster. */
    static boolean takesManyFiles(Parameter<?> input) {
        return InputKind.of(input) == InputKind.RASTER || (InputKind.of(input).isFile() && input.getMaxOccurs() != 1);
    }

    boolean isRanked(Parameter<?> input) {
        return ranks && input.getName().equals(SampleInputs.METHOD.name());
    }

    void addTo(CommandSpec command, Class<?> resultType) {
        parameters.values().forEach(input -> command.addOption(optionFor(input)));
        if (parameters.values().stream().anyMatch(input -> InputKind.of(input) == InputKind.FEATURES)) {
            command.addOption(RunOptions.columns());
        }
        command.addOption(OptionSpec.builder(OUTPUT, "--output")
                .paramLabel("FILE")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .required(!ranks)
                .description(
                        (ranks ? "" : Help.REQUIRED) + "Where to write the result: "
                                + ResultFiles.choicesFor(resultType)
                                + ". May be repeated. A dash is standard output, in the first of these formats unless an extension follows it.")
                .build());
        command.addOption(RunOptions.report());
        command.addOption(RunOptions.quiet());
    }

    private OptionSpec optionFor(Parameter<?> input) {
        InputKind kind = InputKind.of(input);
        String help =
                (input.isRequired() ? Help.REQUIRED : "") + Flags.inHelp(input.getDescription(), parameters.keySet());
        OptionSpec.Builder option = OptionSpec.builder(Flags.of(input.getName()))
                .paramLabel(kind.label)
                .required(input.isRequired())
                .description(help);
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            option.completionCandidates(choices.stream().map(String::valueOf).toList());
        }
        if (takesManyFiles(input)) {
            return RunOptions.withManyFiles(option)
                    .description(help
                            + (kind == InputKind.RASTER
                                    ? " Several tiles, a folder, a quoted glob or a VRT make a mosaic."
                                    : " Takes files, folders and quoted globs."))
                    .build();
        }
        if (isRanked(input)) {
            return asList(option)
                    .description(
                            help + " Repeat it, or separate methods with commas, to rank them. The best is written.")
                    .build();
        }
        return (input.getMaxOccurs() == 1 ? option.type(String.class) : asList(option)).build();
    }

    private static OptionSpec.Builder asList(OptionSpec.Builder option) {
        return option.type(List.class).auxiliaryTypes(String.class);
    }
}
