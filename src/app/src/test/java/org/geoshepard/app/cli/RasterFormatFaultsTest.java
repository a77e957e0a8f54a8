package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rasters that were once misread or refused, from the command line to the file that it writes. */
class RasterFormatFaultsTest {

    private static final Path FAULTS = Call.ROOT.resolve("src/app/src/test/resources/faults");

    @TempDir
    Path folder;

    private GridCoverage2D run(String command, String... dems) {
        List<Object> arguments = new ArrayList<>(List.of(command, "-o", folder.resolve("out.tif")));
        Stream.of(dems).forEach(dem -> arguments.addAll(List.of("--dem", FAULTS.resolve(dem))));
        Call call = Call.of(arguments.toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return RasterFiles.read(folder.resolve("out.tif"));
    }

    private static double[] cellsOf(GridCoverage2D raster) {
        return raster.getRenderedImage().getData().getSamples(0, 0, 50, 40, 0, (double[]) null);
    }

    private static DoubleSummaryStatistics valuesOf(GridCoverage2D raster) {
        return Arrays.stream(cellsOf(raster))
                .filter(cell -> cell != Grid.NO_DATA)
                .summaryStatistics();
    }

    @ParameterizedTest
    @CsvSource({
        "z-scale-geotiff/dem_cm.tif,                 0",
        "sidecars-ignored/aux_nodata.tif,            25",
        "sidecars-ignored/mask_ext.tif,              25",
        "sidecars-ignored/profile_geotiff_scale.tif, 25",
        "sidecars-ignored/tfw_only.tif,              25"
    })
    void theLeastHeightIs500(String dem, int voids) {
        GridCoverage2D result = run("condition-dem", dem);
        assertThat(valuesOf(result).getMin()).isEqualTo(500);
        assertThat(valuesOf(result).getCount()).isEqualTo(50 * 40 - voids);
        assertThat(result.getEnvelope2D().getMinX()).isEqualTo(500_000);
    }

    @Test
    void aCrsInASidecarGivesSlopesOnTheGround() {
        assertThat(valuesOf(run("terrain-derivative", "sidecars-ignored/aux_crs.tif"))
                        .getMax())
                .isBetween(0.1, 10.0);
    }

    @Test
    void aJpegOfFourBandsIsNotInverted() {
        assertThat(cellsOf(run("fill-voids", "jpeg-four-bands/rgbn.tif"))[5 * 50 + 5])
                .isEqualTo(34);
    }

    @Test
    void aVrtEqualsItsTiles() {
        GridCoverage2D vrt = run("condition-dem", "missing-formats/m.vrt");
        assertThat(valuesOf(vrt).getCount()).isEqualTo(50 * 40 - 25);
        assertThat(cellsOf(run("condition-dem", "missing-formats/t2.tif", "missing-formats/t1.tif")))
                .isEqualTo(cellsOf(vrt));
    }

    @Test
    void aConditionedDemKeepsItsVerticalCrs() {
        CoordinateReferenceSystem crs = Coverages.crsOf(run("condition-dem", "vertical-unit/cmp_utm_ftz.tif"));
        assertThat(CrsText.codeOf(VerticalCrs.of(crs).orElseThrow())).hasValue(6360);
    }
}
