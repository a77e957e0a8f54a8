package org.geoshepard.app.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Call(int status, String out, String err) {

    static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));

    static Call of(Object... arguments) {
        return on(false, arguments);
    }

    static Call on(boolean terminal, Object... arguments) {
        return run(new byte[0], new ByteArrayOutputStream(), terminal, arguments);
    }

    /** With some standard input, and a stream that receives the bytes of standard output. */
    static Call piped(byte[] in, ByteArrayOutputStream out, Object... arguments) {
        return run(in, out, false, arguments);
    }

    private static Call run(byte[] in, ByteArrayOutputStream out, boolean terminal, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(in), out, err, StandardCharsets.UTF_8, terminal);
        int status = Shepard.run(
                console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
