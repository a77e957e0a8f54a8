package org.geoshepard.spark;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.ErrorMessages;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import picocli.CommandLine;

/** The entry point, for the launcher and for {@code spark-submit}. Its exit statuses are those of the other commands. */
public final class SparkDem {

    private static final int FAILURE = 1;
    private static final int USAGE_ERROR = 2;

    private SparkDem() {}

    public static void main(String[] arguments) {
        Charset charset = Charset.defaultCharset();
        int status =
                run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments);
        // A cluster manager treats any explicit exit of the driver as a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(
                out,
                err,
                (request, work) -> {
                    try (JavaSparkContext spark = new JavaSparkContext(settingsFor(request))) {
                        work.accept(spark);
                    }
                },
                arguments);
    }

    /** The {@code session} provides a Spark context for a request, and runs the work in it. */
    static int run(
            PrintWriter out,
            PrintWriter err,
            BiConsumer<DemRequest, Consumer<JavaSparkContext>> session,
            String... arguments) {
        GeoToolsStartup.await();
        DemCommand command = new DemCommand();

        try {
            Optional<DemRequest> parsed = command.parse(out, arguments);
            parsed.ifPresent(request -> {
                Console console = new Console(out, err, command::inFlags, request.isQuiet());
                session.accept(request, spark -> new MosaicJob(spark, request, console).run());
            });
            return 0;
        } catch (CommandLine.ParameterException e) {
            err.println("shepard: " + e.getMessage());
            err.println("See: shepard spark-dem --help");
            return USAGE_ERROR;
        } catch (Exception | OutOfMemoryError e) { // Spark throws checked exceptions that it does not declare.
            err.println("shepard: " + command.inFlags(explain(e)));
            return FAILURE;
        }
    }

    private static SparkConf settingsFor(DemRequest request) {
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "GeoShepard DEM");
        request.text(DemRequest.MASTER).ifPresent(settings::setMaster);
        String master = settings.setIfMissing("spark.master", "local[*]").get("spark.master");
        if (master.startsWith("local")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.ui.enabled", "false");
        }
        if (!master.matches("local(\\[.*)?") && !settings.contains("spark.submit.deployMode")) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkDem.class));
        }
        return settings;
    }

    private static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException) {
                return ErrorMessages.explain(cause);
            }
        }
        if (failure instanceof SparkException) {
            return "The Spark job failed: "
                    + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        }
        return ErrorMessages.explain(failure);
    }
}
