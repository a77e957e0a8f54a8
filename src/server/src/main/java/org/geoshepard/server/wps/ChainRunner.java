package org.geoshepard.server.wps;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.job.Result;
import org.geoshepard.server.job.WpsJob;
import org.geoshepard.server.layer.DataFolder;
import org.geoshepard.server.layer.LayerFile;
import org.geoshepard.server.layer.MediaTypes;
import org.geoshepard.server.layer.ReadMonitor;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;

/** Runs the process of a job and those chained into it, giving each an equal fraction of the progress. */
final class ChainRunner extends NullProgressListener {
    /** The fraction of the progress that is reported for writing the result. */
    private static final double WRITING_FRACTION = 0.05;

    private final ProcessOfferings offerings;
    private final DataFolder data;
    private final WpsJob job;

    /** The notes and warnings of the readers and of the processes so far, which the next report includes. */
    private final RunLog log;

    private final ReadMonitor readMonitor;
    private int processesDone;
    private String activity = "";

    ChainRunner(ProcessOfferings offerings, DataFolder data, WpsJob job) {
        this.offerings = offerings;
        this.data = data;
        this.job = job;
        this.log = new RunLog(job);
        this.readMonitor = new ReadMonitor(log);
    }

    List<Result> run() throws IOException {
        try (readMonitor;
                TempFolder inputs = job.inputFolder()) {
            ProcessDescription process = offerings.get(job.request().process());
            Map<String, Object> values = execute(job.request(), inputs);
            List<Result> results = new ArrayList<>();
            for (ExecuteRequest.Output output : process.requestedBy(job.request())) {
                results.add(
                        encode(values.get(process.output(output.identifier()).getName()), output));
            }
            return results;
        }
    }

    private Result encode(@Nullable Object value, ExecuteRequest.Output output) throws IOException {
        if (value instanceof String text) {
            return new Result.Literal(text);
        }
        Job writing = Job.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), job)
                .part("Writing", 1 - WRITING_FRACTION, 1);
        return new Result.Complex(
                LayerFile.write(Objects.requireNonNull(value), output.mimeType(), job.folder(), writing));
    }

    private Map<String, Object> execute(ExecuteRequest request, TempFolder folder) throws IOException {
        ProcessDescription process = offerings.get(request.process());
        Map<String, Object> inputs = new HashMap<>();
        for (Map.Entry<String, List<ExecuteRequest.Input>> given :
                request.inputs().entrySet()) {
            Parameter<?> input = process.input(given.getKey());
            List<Object> values = new ArrayList<>();
            for (ExecuteRequest.Input source : given.getValue()) {
                values.add(valueOf(input, source, folder));
            }
            inputs.put(input.getName(), input.getMaxOccurs() > 1 ? values : values.get(0));
        }
        inputs.put(RunLog.KEY, log);
        Map<String, Object> results = process.factory().create(process.name()).execute(inputs, this);
        processesDone++;
        return results;
    }

    private Object valueOf(Parameter<?> input, ExecuteRequest.Input source, TempFolder folder) throws IOException {
        if (source instanceof ExecuteRequest.Chain chain) {
            Parameter<?> output = offerings.get(chain.request().process()).firstRequestedBy(chain.request());
            return Objects.requireNonNull(execute(chain.request(), folder).get(output.getName()));
        }
        if (source instanceof ExecuteRequest.Layer layer) {
            return data.read(layer.name(), input.getType(), readMonitor);
        }
        if (source instanceof ExecuteRequest.Inline inline) {
            return DataFolder.read(decode(input, inline, folder), input.getType(), readMonitor);
        }
        return Literals.read(input, ((ExecuteRequest.Literal) source).value());
    }

    private static Path decode(Parameter<?> input, ExecuteRequest.Inline inline, TempFolder folder) throws IOException {
        MediaType format = MediaTypes.choose(MediaTypes.forInput(input.getType()), inline.mimeType(), input.getName());
        Path file = folder.newFile(input.getName() + format.extension());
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
        job.progress(
                activity,
                (1 - WRITING_FRACTION)
                        * (processesDone + percent / 100)
                        / job.request().processCount());
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        if (source.equals(Execution.WARNING_SOURCE)) {
            log.warn(warning);
        } else {
            log.note(warning);
        }
    }

    @Override
    public boolean isCanceled() {
        return job.isCancelled();
    }
}
