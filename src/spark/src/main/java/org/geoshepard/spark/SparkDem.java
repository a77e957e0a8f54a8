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
import picocli.CommandLine;

/** The entry point, for the launcher and for {@code spark-submit}. It exits as the other commands do. */
public final class SparkDem {

    private static final int FAILURE = 1;
    private static final int WRONG_CALL = 2;

    private SparkDem() {}

    public static void main(String[] arguments) {
        Charset charset = Charset.defaultCharset();
        int status =
                run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments);
        // A cluster manager takes any exit of the driver for a failure.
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

    /** @param session lends a context to the work on a request */
    static int run(
            PrintWriter out,
            PrintWriter err,
            BiConsumer<DemRequest, Consumer<JavaSparkContext>> session,
            String... arguments) {
        GeoToolsStart.await();
        DemCommand command = new DemCommand();
        Consumer<String> tell = message -> err.println(command.inFlags(message));
        try {
            Optional<DemRequest> asked = command.parse(out, arguments);
            asked.ifPresent(request -> session.accept(
                    request, spark -> new MosaicJob(spark, request, tell).run().forEach(out::println)));
            return 0;
        } catch (CommandLine.ParameterException e) {
            err.println("shepard: " + e.getMessage());
            err.println("See: shepard spark-dem --help");
            return WRONG_CALL;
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
            return "Spark gave up: "
                    + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        }
        return ErrorMessages.explain(failure);
    }
}
