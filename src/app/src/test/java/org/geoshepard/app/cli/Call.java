package org.geoshepard.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Call(int status, String out, String err) {

    static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));

    static Call of(Object... arguments) {
        return on(false, arguments);
    }

    static Call on(boolean terminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out, true), new PrintWriter(err, true), terminal);
        int status = Shepard.run(
                console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }
}
