package org.geoshepard.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.ResultFiles;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;

/** Runs a process and saves its result, and tells the console of both in the command line's words. */
final class ProcessRun extends NullProgressListener {

    /** The share of the progress bar that the process takes. Writing takes the rest. */
    private static final double PROCESS_SHARE = 0.95;

    /** Text in quotes is the user's own. The name of an input has a capital inside it, or starts the message. */
    private static final Pattern QUOTE_OR_INPUT = Pattern.compile("\"[^\"]*\"|\\b[a-z]+[A-Z]\\w*\\b|^[a-z]+\\b");

    private final ProcessFactory factory;
    private final Name name;
    private final Console console;
    private String task = "";

    ProcessRun(ProcessFactory factory, Name name, Console console) {
        this.factory = factory;
        this.name = name;
        this.console = console;
    }

    /** {@code ReconstructDem} as {@code reconstruct-dem}, and {@code outputBBOX} as {@code output-bbox}. */
    static String kebab(String name) {
        return name.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    }

    Object run(Map<String, Object> inputs, List<Path> outputs) {
        Object result = execute(inputs);
        save(result, outputs);
        return result;
    }

    void save(Object result, List<Path> outputs) {
        for (Path output : outputs) {
            Job job = Job.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), console);
            ResultFiles.write(result, output, job.part("Writing", PROCESS_SHARE, 1));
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
                    factory.create(name).execute(inputs, this).get("result"));
        } catch (ProcessException e) {
            throw e.getCause() == null ? new BadInputException("%s", withFlags(String.valueOf(e.getMessage()))) : e;
        }
    }

    private String withFlags(String message) {
        return withFlags(message, factory.getParameterInfo(name).keySet());
    }

    /** Writes the names of inputs as their flags. */
    static String withFlags(String text, Set<String> inputs) {
        return QUOTE_OR_INPUT
                .matcher(text)
                .replaceAll(word -> Matcher.quoteReplacement(
                        inputs.contains(word.group()) ? "--" + kebab(word.group()) : word.group()));
    }

    @Override
    public void setTask(InternationalString next) {
        task = next.toString();
    }

    @Override
    public void progress(float percent) {
        console.progress(task, PROCESS_SHARE * percent / 100);
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        console.note(withFlags(warning));
    }
}
