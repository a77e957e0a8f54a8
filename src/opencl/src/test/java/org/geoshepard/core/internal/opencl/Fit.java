package org.geoshepard.core.internal.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoshepard.core.Backend;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;

/** A surface, and its backend's notes. */
record Fit(Surface surface, List<String> notes) {
    private static final Pattern COUNTS = Pattern.compile("Fitted (\\d+) of (\\d+) patches");

    static Fit of(String method, Samples samples, String backendName) {
        Backend backend = Backends.open(backendName);
        Surface surface = Method.parse(method).fit(samples, Job.unmonitored().using(backend));
        List<String> notes = new ArrayList<>();
        backend.report(Job.on(Runnable::run, 1, new Monitor() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        }));
        return new Fit(surface, notes);
    }

    double fractionOnDevice() {
        Matcher counts = COUNTS.matcher(String.join("", notes).replace(",", ""));
        return counts.find() ? Double.parseDouble(counts.group(1)) / Double.parseDouble(counts.group(2)) : 0;
    }

    static double maxDifference(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }
}
