package org.geoshepard.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Writes the survey on which docs/spark.md times the job: rolling ground with 5 cm of noise, a point per square metre,
 * in LAS files of 500 m a side. The last row of files may be short, and every eleventh file has a lake.
 */
final class LargeSurvey {

    private static final int SIDE = 500;
    private static final int PER_FILE = SIDE * SIDE;

    private LargeSurvey() {}

    /** Takes a folder and the millions of points. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        int files = Integer.parseInt(arguments[1]) * (1_000_000 / PER_FILE);
        int columns = (int) Math.ceil(Math.sqrt(files));
        SplittableRandom random = new SplittableRandom(1);
        for (int file = 0; file < files; file++) {
            double lake = file % 11 == 6 ? 0.4 * SIDE : 0;
            int west = file % columns * SIDE;
            int south = file / columns * SIDE;
            List<double[]> rows = Stream.generate(() -> new double[] {random.nextDouble(SIDE), random.nextDouble(SIDE)})
                    .filter(point -> Math.hypot(point[0] - SIDE / 2.0, point[1] - SIDE / 2.0) >= lake)
                    .limit(PER_FILE)
                    .map(point -> new double[] {
                        500_000 + west + point[0],
                        4_000_000 + south + point[1],
                        heightAt(west + point[0], south + point[1]) + 0.05 * random.nextGaussian()
                    })
                    .toList();
            SurveyFiles.las(folder.resolve(file + ".las"), rows, 2);
        }
    }

    private static double heightAt(double x, double y) {
        return 500 + 90 * Math.sin(x / 730) * Math.cos(y / 570) + 6 * Math.sin((x + 2 * y) / 61);
    }
}
