package org.geoshepard.spark;

import java.io.PrintWriter;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.flag.RunOptions;

/** Results go to standard output, and notes and warnings to standard error. Inputs are named by their flags. */
record Console(PrintWriter out, PrintWriter err, UnaryOperator<String> inFlags, boolean isQuiet) implements Monitor {

    @Override
    public void note(String message) {
        if (!isQuiet) {
            err.println(inFlags.apply(message));
        }
    }

    @Override
    public void warn(String message) {
        err.println(RunOptions.asWarning(inFlags.apply(message)));
    }

    void wrote(String what) {
        if (!isQuiet) {
            out.println("Wrote " + what);
        }
    }
}
