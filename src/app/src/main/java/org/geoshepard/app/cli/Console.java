package org.geoshepard.app.cli;

import java.io.PrintWriter;
import org.geoshepard.core.Monitor;
import org.jspecify.annotations.Nullable;

/** Results go to standard output. Notes, errors and, on a terminal, a progress bar go to standard error. */
final class Console implements Monitor {

    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean isTerminal;
    private String bar = "";

    Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
        this.out = out;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    @Override
    public void progress(String task, double done) {
        if (isTerminal) {
            int filled = (int) (done * BAR_WIDTH);
            show("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * done) + "% " + task);
        }
    }

    @Override
    public void note(String message) {
        show("");
        err.println(message);
    }

    void result(String message) {
        show("");
        out.println(message);
    }

    void fail(@Nullable String message) {
        note("shepard: " + message);
    }

    private void show(String next) {
        if (!next.equals(bar)) {
            bar = next;
            err.print(CLEAR_LINE + bar);
            err.flush();
        }
    }
}
