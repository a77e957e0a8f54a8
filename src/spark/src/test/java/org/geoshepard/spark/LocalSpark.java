package org.geoshepard.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in local mode, with tasks so small that a few thousand points need many shards and pieces. */
abstract class LocalSpark {

    static final String UTM = "EPSG:32611";
    static final String PINNED = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.1:smoothing=0.01";
    static final List<double[]> ROWS = SurveyFiles.rows(1500);

    private static JavaSparkContext spark;

    @TempDir
    static Path mounted;

    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {
        List<String> warnings() {
            return err.lines().filter(line -> line.startsWith("Warning: ")).toList();
        }
    }

    @BeforeAll
    static void startSpark() {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set(
                        "spark.hadoop.fs.viewfs.mounttable.test.link./mounted",
                        mounted.toUri().toString())
                .set(MosaicJob.SAMPLES_PER_TASK, "400"));
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    Path vrt(String name) {
        return folder.resolve(name + ".vrt");
    }

    static Object[] with(List<Object> arguments, Object... more) {
        return Stream.concat(arguments.stream(), Arrays.stream(more)).toArray();
    }

    /** Returns the messages. */
    static String fail(Object... arguments) {
        Outcome outcome = run(arguments);
        assertThat(outcome.status).as(outcome.err).isEqualTo(1);
        return outcome.err;
    }

    static Outcome succeed(Object... arguments) {
        Outcome outcome = run(arguments);
        assertThat(outcome.status).as(outcome.err).isZero();
        return outcome;
    }

    static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = SparkDem.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                (request, work) -> work.accept(spark),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }
}
