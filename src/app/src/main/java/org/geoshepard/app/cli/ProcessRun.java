package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;

/** Runs a process, and passes what it says to the console, with inputs named by their flags. */
final class ProcessRun extends NullProgressListener {

    /** The two results of a process. */
    record Outcome(Object result, String report) {}

    private final ProcessFactory factory;
    private final Name name;
    private final Console console;
    private String task = "";

    ProcessRun(ProcessFactory factory, Name name, Console console) {
        this.factory = factory;
        this.name = name;
        this.console = console;
    }

    /** Runs it and saves its result. */
    Object run(Map<String, Object> inputs, List<Path> outputs) {
        Outcome outcome = execute(inputs);
        new OutputFiles(outputs, Optional.empty(), console).write(outcome);
        return outcome.result;
    }

    Outcome execute(Map<String, Object> inputs) {
        try {
            Map<String, Object> results = factory.create(name).execute(inputs, this);
            return new Outcome(
                    Objects.requireNonNull(results.get(Output.NAME)), String.valueOf(results.get(Output.REPORT)));
        } catch (ProcessException e) {
            throw e.getCause() == null ? new BadInputException("%s", withFlags(String.valueOf(e.getMessage()))) : e;
        }
    }

    private String withFlags(String message) {
        return Flags.in(message, factory.getParameterInfo(name).keySet());
    }

    @Override
    public void setTask(InternationalString next) {
        task = next.toString();
    }

    @Override
    public void progress(float percent) {
        console.progress(task, OutputFiles.START_OF_WRITING * percent / 100);
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        if (Execution.WARNING_SOURCE.equals(source)) {
            console.warn(withFlags(warning));
        } else {
            console.note(withFlags(warning));
        }
    }
}
