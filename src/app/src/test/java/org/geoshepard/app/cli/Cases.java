package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;

/** Runs GeoShepard and GDAL for the tests on real data, and reads their results. An argument may be a list. */
final class Cases {
    /** Reference data that is not ours to distribute, and so may be absent. */
    static final Path SHARED = Call.ROOT.resolveSibling("shared");

    private Cases() {}

    static void assumeSharedData() {
        assumeTrue(Files.isDirectory(SHARED), "../shared is absent.");
    }

    /** Runs a command that must succeed, and returns its notes. */
    static String run(Object... arguments) {
        Call call = Call.of(flatten(arguments).toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return call.err();
    }

    /** Skips the test if the program is not installed. */
    static void gdal(Object... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(flatten(command))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(process.waitFor()).isZero();
        } catch (IOException e) {
            abort(command[0] + " is not installed.");
        }
    }

    private static List<String> flatten(Object[] arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toList();
    }

    /** Row by row from the north-west. */
    static float[] cells(Path file) {
        Raster raster = RasterFiles.read(file).getRenderedImage().getData();
        return raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (float[]) null);
    }

    static List<SimpleFeature> features(Path file) {
        return DataUtilities.list(FeatureFiles.read(file));
    }

    static double number(SimpleFeature feature, String attribute) {
        return ((Number) feature.getAttribute(attribute)).doubleValue();
    }
}
