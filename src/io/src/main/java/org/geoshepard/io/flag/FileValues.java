package org.geoshepard.io.flag;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes the values of a flag up to the next flag. Left to itself, picocli would take a mistyped flag for one more file. */
public final class FileValues implements IParameterConsumer {

    public static boolean isValue(String argument) {
        return !argument.startsWith("-")
                || argument.equals(FileArgument.DASH)
                || argument.startsWith(FileArgument.DASH + "#");
    }

    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        // The first value may be a file whose name starts with a dash.
        if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
            throw new ParameterException(command.commandLine(), ((OptionSpec) option).longestName() + " needs a file.");
        }
        List<String> earlier = option.getValue();
        List<String> values = new ArrayList<>(earlier == null ? List.of() : earlier);
        do {
            values.add(arguments.pop());
        } while (!arguments.isEmpty() && isValue(arguments.peek()));
        option.setValue(values);
    }
}
