package org.geoshepard.spark.runtime;

import java.util.function.Consumer;
import org.geoshepard.core.Monitor;

/** A monitor that only passes on notes. */
public record NoteMonitor(Consumer<String> notes) implements Monitor {

    @Override
    public void note(String message) {
        notes.accept(message);
    }
}
