package org.geoshepard.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.Formats;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.flag.FileSelection;
import org.geoshepard.io.flag.ResultSummary;
import org.geoshepard.wps.internal.report.Report;
import org.geoshepard.wps.internal.runtime.RunLog;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Where the result and the report of a command go. A dash is standard output, and may have an extension, as in {@code -.csv}. */
final class OutputFiles {

    /** The fraction of the progress bar that comes before writing. */
    static final double START_OF_WRITING = 0.95;

    private static final String STANDARD_OUTPUT = "standard output";

    private final List<Path> results;
    private final Optional<Path> report;
    private final Console console;

    OutputFiles(List<Path> results, Optional<Path> report, Console console) {
        this.results = results;
        this.report = report;
        this.console = console;
    }

    private static boolean isStandardOutput(Path output) {
        return output.toString().matches("-(\\.\\w+)?");
    }

    /** The files that will be written, without their sidecars. */
    List<Path> files() {
        return Stream.concat(results.stream().map(ResultFiles::fileOf), report.stream())
                .filter(output -> !isStandardOutput(output))
                .toList();
    }

    /** Fails before the work is done if something could not be written, and reserves standard output if that is needed. */
    void prepare(Class<?> type, CommandLine command) {
        long dashes = Stream.concat(results.stream(), report.stream())
                .filter(OutputFiles::isStandardOutput)
                .count();
        if (dashes > 1) {
            throw new ParameterException(command, "Only one file can go to standard output.");
        }
        if (dashes == 1) {
            console.takeOutput();
        }
        for (Path output : results) {
            if (isStandardOutput(output)) {
                extensionOf(output, type);
            } else {
                ResultFiles.check(type, output);
            }
        }
        report.filter(file -> !isStandardOutput(file)).ifPresent(file -> checkReport(file, command));
    }

    private void checkReport(Path file, CommandLine command) {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = absolute.resolveSibling(".").normalize();
        if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    "Cannot write %s: it is a folder, or its folder is missing or read-only.", file);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(
                    "Cannot write %s: it is not a regular file. For standard output, give a dash.", file);
        }
        for (Path output : results) {
            Path result = ResultFiles.fileOf(output).toAbsolutePath();
            if (absolute.endsWith(String.valueOf(result.getFileName()))
                    && FileSelection.isSameFile(folder, result.resolveSibling("."))) {
                throw new ParameterException(
                        command, "The result and the report are both " + file + ". Give two files.");
            }
        }
    }

    /** A bare dash has the usual format for the type of result. */
    private static String extensionOf(Path dash, Class<?> type) {
        String given = dash.toString().substring(1).toLowerCase(Locale.ROOT);
        return Formats.writing(type).stream()
                .flatMap(format -> format.outputExtensions().stream())
                .filter(extension -> given.isEmpty() || extension.equals(given))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Cannot tell the format of %s from its extension. Use %s.",
                        dash, ResultFiles.choicesFor(type)));
    }

    void write(ProcessRun.Outcome outcome) {
        Object result = outcome.result();
        String summary = results.isEmpty() ? "" : ResultSummary.of(result);
        RunLog log = new RunLog(console);
        for (Path output : results) {
            Job job = Job.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), log)
                    .part("Writing", START_OF_WRITING, 1);
            if (isStandardOutput(output)) {
                stream(result, extensionOf(output, result.getClass()), job);
            } else {
                ResultFiles.write(result, output, job);
            }
            console.wrote((isStandardOutput(output) ? STANDARD_OUTPUT : output) + " " + summary);
        }
        report.ifPresent(file -> writeReport(Report.including(outcome.report(), log), file));
    }

    /** Through a file, as some writers go back in what they have written. Nothing is sent unless all of it is. */
    private void stream(Object result, String extension, Job job) {
        try (ScratchFiles scratch = new ScratchFiles()) {
            Path file = scratch.create("result" + extension, STANDARD_OUTPUT);
            ResultFiles.write(result, file, job);
            if (FileNames.sidecarOf(file, PrjFile.EXTENSION).isPresent()) {
                job.warn("The CRS is lost, as standard output has no room for a .prj file. A GeoTIFF would keep it.");
            }
            Files.copy(file, console.takeOutput());
        } catch (IOException e) {
            throw cannotStream(e);
        }
    }

    private void writeReport(String json, Path file) {
        if (!isStandardOutput(file)) {
            AtomicFile.write(file, temp -> Files.writeString(temp, json));
            console.wrote(file + " (the report)");
            return;
        }
        try {
            console.takeOutput().write(json.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw cannotStream(e);
        }
    }

    private static BadInputException cannotStream(IOException failure) {
        return new BadInputException("Cannot write to %s: %s.", STANDARD_OUTPUT, FileErrors.reasonOf(failure));
    }
}
