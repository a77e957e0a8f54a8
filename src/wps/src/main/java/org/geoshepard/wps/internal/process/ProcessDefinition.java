package org.geoshepard.wps.internal.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.report.Report;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * All that makes a process. It is stateless, so requests and styles may share it.
 *
 * @param name the local name, which follows the prefix {@code shepard:}
 * @param inputs in the order in which clients show them
 */
public record ProcessDefinition<R>(
        String name,
        String title,
        String description,
        List<Input<?>> inputs,
        Output<R> output,
        BiFunction<Arguments, Job, R> body) {

    public static Builder named(String name, String title) {
        return new Builder(name, title);
    }

    /** The results of one run. */
    public record Results<R>(R layer, String report) {}

    /** Validates the values, which are keyed by input name, and runs the body. */
    public Results<R> execute(Map<String, ? extends @Nullable Object> values, @Nullable ProgressListener listener) {
        return Execution.run(listener, (job, log) -> {
            if (values.get(RunLog.KEY) instanceof RunLog earlier) {
                log.include(earlier);
            }
            Arguments arguments = new Arguments(inputs, values);
            R layer = body.apply(arguments, job);
            job.backend().report(job);
            return new Results<>(layer, Report.of(name, arguments.given(), layer, log));
        });
    }

    /** Collects inputs in order of first mention. */
    public static final class Builder {
        private final String name;
        private final String title;
        private final Map<String, Input<?>> inputs = new LinkedHashMap<>();
        private String description = "";

        private Builder(String name, String title) {
            this.name = name;
            this.title = title;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        /** Adds a group of inputs that processes share. */
        public Builder group(List<Input<?>> group) {
            group.forEach(input -> inputs.putIfAbsent(input.name(), input));
            return this;
        }

        /** Adds single inputs. Each overrides an input of the same name in a group, earlier or later. */
        public Builder inputs(Input<?>... own) {
            for (Input<?> input : own) {
                inputs.put(input.name(), input);
            }
            return this;
        }

        public <R> ProcessDefinition<R> returning(Output<R> output, BiFunction<Arguments, Job, R> body) {
            return new ProcessDefinition<>(name, title, description, List.copyOf(inputs.values()), output, body);
        }
    }
}
