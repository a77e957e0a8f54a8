package org.geoshepard.app.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.flag.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams. Results go to standard output, unless a file does. Notes, warnings, errors and, on a terminal, a
 * progress bar go to standard error.
 */
final class Console implements Monitor {

    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[K";

    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean isTerminal;
    private boolean isQuiet;
    private boolean isOutputTaken;
    private String bar = "";

    Console(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean isTerminal) {
        this.in = in;
        this.bytesOut = out;
        this.out = new PrintWriter(out, true, charset);
        this.err = new PrintWriter(err, true, charset);
        this.isTerminal = isTerminal;
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Silences progress, notes and {@link #wrote}. */
    void beQuiet() {
        isQuiet = true;
    }

    /** Reserves standard output for a file. Results go to standard error from now on. */
    OutputStream takeOutput() {
        isOutputTaken = true;
        return bytesOut;
    }

    @Override
    public void progress(String task, double done) {
        if (isTerminal && !isQuiet) {
            int filled = (int) (done * BAR_WIDTH);
            show("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * done) + "% " + task);
        }
    }

    @Override
    public void note(String message) {
        if (!isQuiet) {
            print(err, message);
        }
    }

    @Override
    public void warn(String message) {
        print(err, RunOptions.asWarning(message));
    }

    void result(String message) {
        print(isOutputTaken ? err : out, message);
    }

    void wrote(String what) {
        if (!isQuiet) {
            result("Wrote " + what);
        }
    }

    void fail(@Nullable String message) {
        print(err, "shepard: " + message);
    }

    private void print(PrintWriter stream, String message) {
        show("");
        stream.println(message);
    }

    private void show(String next) {
        if (!next.equals(bar)) {
            bar = next;
            err.print(CLEAR_LINE + bar);
            err.flush();
        }
    }
}
