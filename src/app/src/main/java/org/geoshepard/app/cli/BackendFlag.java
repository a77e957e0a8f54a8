package org.geoshepard.app.cli;

import org.geoshepard.core.Backend;
import org.geoshepard.wps.internal.runtime.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code --backend}, which every command takes, and which overrides the setting that the processes read. */
final class BackendFlag {
    private static final String FLAG = "--backend";

    private BackendFlag() {}

    static void addTo(CommandSpec command) {
        command.addOption(OptionSpec.builder(FLAG)
                .paramLabel("NAME")
                .type(String.class)
                .description("Where the methods auto and rbf-pum run: jvm, the default, or opencl.")
                .build());
    }

    /** Runs a command on the backend that it asks for. One that is missing fails before any work is done. */
    static void run(ParseResult call) {
        Runnable command = (Runnable) call.commandSpec().userObject();
        if (!call.hasMatchedOption(FLAG)) {
            command.run();
            return;
        }
        String name = call.matchedOption(FLAG).getValue();
        Backend.named(name);
        String before = System.setProperty(Setting.BACKEND, name);
        try {
            command.run();
        } finally {
            System.getProperties().compute(Setting.BACKEND, (key, value) -> before);
        }
    }
}
