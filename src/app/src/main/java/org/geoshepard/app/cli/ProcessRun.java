package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.wps.internal.parameter.Output;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;

/** Runs a process and saves its result, and reports both to the console, with inputs named by their flags. */
final class ProcessRun extends NullProgressListener {

    /** The fraction of the progress bar that the process takes. Writing takes the rest. */
    private static final double PROCESS_FRACTION = 0.95;

    private final ProcessFactory factory;
    private final Name name;
    private final Console console;
    private String task = "";

    ProcessRun(ProcessFactory factory, Name name, Console console) {
        this.factory = factory;
        this.name = name;
        this.console = console;
    }

    Object run(Map<String, Object> inputs, List<Path> outputs) {
        Object result = execute(inputs);
        save(result, outputs);
        return result;
    }

    void save(Object result, List<Path> outputs) {
        for (Path output : outputs) {
            Job job = Job.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), console);
            ResultFiles.write(result, output, job.part("Writing", PROCESS_FRACTION, 1));
            console.result("Wrote " + output + " (" + sizeOf(result) + ")");
        }
    }

    private static String sizeOf(Object result) {
        return result instanceof GridCoverage2D raster
                ? raster.getRenderedImage().getWidth() + " x "
                        + raster.getRenderedImage().getHeight() + " cells"
                        + (raster.getNumSampleDimensions() > 1 ? ", " + raster.getNumSampleDimensions() + " bands" : "")
                : ((SimpleFeatureCollection) result).size() + " features";
    }

    Object execute(Map<String, Object> inputs) {
        try {
            return Objects.requireNonNull(
                    factory.create(name).execute(inputs, this).get(Output.NAME));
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
        console.progress(task, PROCESS_FRACTION * percent / 100);
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        console.note(withFlags(warning));
    }
}
