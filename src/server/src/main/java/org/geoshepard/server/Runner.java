package org.geoshepard.server;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.NullProgressListener;

/** Runs one call with the calls chained into it, giving each process an equal share of the progress. */
final class Runner extends NullProgressListener {
    /** The share of the progress that writing the result takes. */
    private static final double WRITING = 0.05;

    private final ProcessOfferings offerings;
    private final DataFolder data;
    private final Task task;
    private final FileMemory memory;
    private int stepsDone;
    private String activity = "";

    Runner(ProcessOfferings offerings, DataFolder data, Task task) {
        this.offerings = offerings;
        this.data = data;
        this.task = task;
        this.memory = new FileMemory(task);
    }

    Result run() throws IOException {
        try (memory;
                TempFolder inputs = task.inputFolder()) {
            Object result = resultOf(task.call(), inputs);
            if (result instanceof String text) {
                return new Result.Literal(text);
            }
            Job job = Job.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), task);
            return Result.write(
                    result, task.call().form().mimeType(), task.folder(), job.part("Writing", 1 - WRITING, 1));
        }
    }

    private Object resultOf(ExecuteRequest call, TempFolder folder) throws IOException {
        ProcessDescription offering = offerings.get(call.process());
        Map<String, Object> inputs = new HashMap<>();
        for (Map.Entry<String, ExecuteRequest.Source> input : call.inputs().entrySet()) {

            inputs.put(input.getKey(), valueOf(offering.input(input.getKey()), input.getValue(), folder));
        }
        Object result = offering.factory()
                .create(offering.name())
                .execute(inputs, this)
                .get(offering.result().getName());
        stepsDone++;
        return Objects.requireNonNull(result);
    }

    private Object valueOf(Parameter<?> input, ExecuteRequest.Source source, TempFolder folder) throws IOException {
        if (source instanceof ExecuteRequest.Chain chain) {
            return resultOf(chain.call(), folder);
        }
        if (source instanceof ExecuteRequest.Layer layer) {
            return data.read(layer.name(), input.getType(), memory);
        }
        if (source instanceof ExecuteRequest.Inline inline) {
            return DataFolder.read(decode(input, inline, folder), input.getType(), memory);
        }
        return Literals.read(input, ((ExecuteRequest.Text) source).value());
    }

    private static Path decode(Parameter<?> input, ExecuteRequest.Inline inline, TempFolder folder) throws IOException {
        WireFormat format = WireFormat.choose(WireFormat.toRead(input.getType()), inline.mimeType(), input.getName());
        Path file = folder.newFile(input.getName() + format.extension);
        if (format.isText() && !inline.isBase64()) {
            return Files.move(inline.file(), file);
        }
        try (InputStream text = new BufferedInputStream(Files.newInputStream(inline.file()))) {
            Files.copy(Base64.getMimeDecoder().wrap(text), file);
            return file;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot decode %s from base64: %s.", input.getName(), String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void setTask(InternationalString next) {
        activity = next.toString();
    }

    @Override
    public void progress(float percent) {
        task.progress(
                activity,
                (1 - WRITING) * (stepsDone + percent / 100) / task.call().steps());
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        task.note(warning);
    }

    @Override
    public boolean isCanceled() {
        return task.isCancelled();
    }
}
