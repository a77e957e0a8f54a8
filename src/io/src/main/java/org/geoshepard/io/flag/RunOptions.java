package org.geoshepard.io.flag;

import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** The options that are not inputs of a process, but say how to read its files and what to tell of its run. */
public final class RunOptions {

    public static final String COLUMNS = "--columns";
    public static final String REPORT = "--report";
    public static final String QUIET = "--quiet";

    private RunOptions() {}

    /** Its value is text. */
    public static OptionSpec columns() {
        return OptionSpec.builder(COLUMNS)
                .paramLabel("NAMES")
                .type(String.class)
                .description(
                        "The columns of text that has no header: letters, as in PNEZD or PENZD, or names, as in id,y,x,z.")
                .build();
    }

    /** Its value is text. */
    public static OptionSpec report() {
        return OptionSpec.builder(REPORT)
                .paramLabel("FILE")
                .type(String.class)
                .description("Where to write a JSON report of the run, with its method, grid, counts and warnings.")
                .build();
    }

    public static OptionSpec quiet() {
        return OptionSpec.builder("-q", QUIET)
                .type(boolean.class)
                .description("Show warnings and errors, but no progress, notes or summary.")
                .build();
    }

    /** Makes an option take a list of files: it may be repeated, and have several values as a shell expands a glob. */
    public static OptionSpec.Builder withManyFiles(OptionSpec.Builder option) {
        return option.type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1..*")
                .parameterConsumer(new FileValues());
    }

    /** A warning as the console shows it, even with {@value #QUIET}. */
    public static String asWarning(String message) {
        return "Warning: " + message;
    }
}
