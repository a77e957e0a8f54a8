package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.app.cli.Cases.gdal;
import static org.geoshepard.app.cli.Cases.run;
import static org.geoshepard.app.cli.ReferenceDem.VOID_PITCH;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;

/** Compares resampling and void filling with GDAL's, on the real DEMs in {@code ../shared}. */
@Tag("slow")
class RepairCasesTest {
    private static final Path DATA = Cases.SHARED.resolve("data");

    @TempDir
    Path folder;

    static List<String> dems() {
        return List.of(
                "dem-jacksboro/jacksboro_fault_3s.tif",
                "dem-minnesota-1m/minnesota_lidar_1m_utm15.tif",
                "dem-texas/texas_hydrosheds_3s.tif",
                "dem-bigtujunga/bigtujunga_30m_utm11.tif",
                "hydro-taudem-eno/eno_dem.tif");
    }

    @BeforeEach
    void needsTheData() {
        Cases.assumeSharedData();
    }

    @ParameterizedTest
    @MethodSource("dems")
    void resamplingFromEveryFourthCellBeatsCubicConvolution(String name) throws Exception {
        ReferenceDem dem = ReferenceDem.read(DATA.resolve(name));
        Path coarse = dem.coarsened().write(folder.resolve("coarse.tif"));
        ReferenceDem truth = dem.withinCoarsened();
        Envelope box = truth.box;
        List<Double> edges = List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());

        Path ours = folder.resolve("ours.tif");
        Path theirs = folder.resolve("theirs.tif");
        gdal("gdalwarp", "-r", "cubic", "-te", edges, "-ts", truth.width, truth.height, coarse, theirs);
        run("resample-dem", "--dem", coarse, truth.gridFlags(), "-o", ours);
        assertBetter("resampling " + name, truth.rmse(ours, cell -> true), truth.rmse(theirs, cell -> true));
    }

    @ParameterizedTest
    @MethodSource("dems")
    void voidFillingBeatsInverseDistanceWeighting(String name) throws Exception {
        ReferenceDem dem = ReferenceDem.read(DATA.resolve(name));
        ReferenceDem truth =
                dem.window(0, 0, dem.width / VOID_PITCH * VOID_PITCH, dem.height / VOID_PITCH * VOID_PITCH);
        Path voids = truth.withVoids().write(folder.resolve("voids.tif"));

        Path ours = folder.resolve("ours.tif");
        Path theirs = folder.resolve("theirs.tif");
        gdal("gdal_fillnodata.py", voids, theirs);
        run("fill-voids", "--dem", voids, "-o", ours);
        assertThat(truth.rmse(ours, cell -> !truth.isVoid(cell))).isZero();
        assertBetter("filling " + name, truth.rmse(ours, truth::isVoid), truth.rmse(theirs, truth::isVoid));
    }

    /** If GDAL is ten times worse, it was given the wrong task, and the comparison proves nothing. */
    private static void assertBetter(String task, double ours, double theirs) {
        System.out.printf(Locale.ROOT, "%s: RMSE %.4g, GDAL %.4g%n", task, ours, theirs);
        assertThat(ours).isLessThan(theirs).isGreaterThan(theirs / 10);
    }
}
