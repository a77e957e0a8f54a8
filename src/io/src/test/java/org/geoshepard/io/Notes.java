package org.geoshepard.io;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Monitor;

/** Keeps what a reader tells the user. */
record Notes(List<String> all) implements Monitor {

    Notes() {
        this(new ArrayList<>());
    }

    @Override
    public void note(String message) {
        all.add(message);
    }
}
