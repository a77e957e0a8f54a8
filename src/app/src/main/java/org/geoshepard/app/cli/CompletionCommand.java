package org.geoshepard.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** {@code shepard completion}. */
final class CompletionCommand implements Runnable {

    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("completion");

    CompletionCommand(Console console) {
        this.console = console;
        spec.usageMessage()
                .description(
                        "Prints a script that completes commands, flags and choices in bash and zsh.",
                        "Save it, and source it from ~/.bashrc or ~/.zshrc.");
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        console.result(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
