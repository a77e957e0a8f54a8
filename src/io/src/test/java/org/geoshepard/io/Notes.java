package org.geoshepard.io;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Monitor;

/** Collects the notes of a reader. */
record Notes(List<String> all) implements Monitor {

    Notes() {
        this(new ArrayList<>());
    }

    @Override
    public void note(String message) {
        all.add(message);
    }
}
