package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DatumShift;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * GDAL writes rasters and layers in random EPSG CRSs, with random vertical units, scales, NoData and sidecars. Each must read
 * as GDAL reads it, or get a warning or refusal that names the cause; and GDAL must read our copy as it reads the original.
 */
@Tag("slow")
class GdalDifferentialTest {

    private static final int SEED = Integer.getInteger("geoshepard.seed", 1);
    private static final int CODES = 260;
    private static final double TOLERANCE_METRES = 2;

    private enum Outcome {
        AGREES,
        AGREES_WITH_DATUM_WARNING,
        DIFFERS_WITH_DATUM_WARNING,
        /** GDAL left the coordinates as they were, although EPSG lists an accurate shift for the place. */
        SHIFT_OMITTED_BY_GDAL,
        UNSUPPORTED,
        /** PROJ omits the rotation of one projection, and we warn of that. */
        PROJECTION_DIFFERS_WITH_WARNING
    }

    /** @param point the corner of a raster, or the point of a layer, with a height as z */
    private record Read(Object content, CoordinateReferenceSystem crs, Coordinate point, boolean isFirstCellMissing) {}

    private record Warnings(List<String> all) implements Monitor {
        @Override
        public void warn(String message) {
            all.add(message);
        }
    }

    @TempDir
    Path folder;

    @Test
    void filesReadAsInGdalOrGetAWarningThatNamesTheCause() throws IOException {
        try (InputStream script = getClass().getResourceAsStream("differential.py")) {
            Files.copy(script, folder.resolve("differential.py"));
        }
        Gdal gdal = new Gdal(folder);
        gdal.run("/usr/bin/python3 differential.py write " + SEED + " " + CODES);
        Map<Outcome, Integer> counts = new TreeMap<>();
        Set<String> codes = new HashSet<>();
        List<String> faults = new ArrayList<>();
        List<String> copies = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("cases.tsv"))) {
            String name = line.substring(0, line.indexOf('\t'));
            codes.add(name.substring(0, name.indexOf('-')));
            try {
                Read read = read(folder.resolve(name));
                double[] expected = Arrays.stream(line.split("\t", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                counts.merge(compare(name, read, expected), 1, Integer::sum);
                List<String> formats =
                        read.content instanceof GridCoverage2D ? List.of(".tif", ".asc") : List.of(".gpkg", ".geojson");
                String copy = "copy-" + name.replace('.', '-') + formats.get(copies.size() % 2);
                ResultFiles.write(read.content, folder.resolve(copy), Job.unmonitored());
                copies.add(name + "\t" + copy);
            } catch (AssertionError | RuntimeException e) {
                faults.add(name + ": " + e.toString().replace('\n', ' '));
            }
        }
        Files.write(folder.resolve("copies.tsv"), copies);
        faults.addAll(gdal.run("/usr/bin/python3 differential.py check").lines().toList());
        System.out.printf("Seed %d, %d codes, %d copies: %s%n", SEED, codes.size(), copies.size(), counts);
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(codes).hasSizeGreaterThanOrEqualTo(200);
    }

    private static Read read(Path file) {
        if (file.toString().matches(".*\\.(tif|asc)")) {
            GridCoverage2D raster = RasterFiles.read(file);
            Band band = Band.allOf(raster).get(0);
            Coordinate corner = new Coordinate(
                    band.geotransform().getTranslateX(), band.geotransform().getTranslateY(), band.row(1)[1]);
            return new Read(raster, band.crs(), corner, band.row(0)[0] == Grid.NO_DATA);
        }
        SimpleFeatureCollection layer = FeatureFiles.read(file);
        Geometry point = (Geometry) DataUtilities.first(layer).getDefaultGeometry();
        return new Read(layer, layer.getSchema().getCoordinateReferenceSystem(), point.getCoordinate(), false);
    }

    /** @param expected the place in WGS 84 and on its own datum, the height, its unit, and 1 if the first cell is missing */
    private static Outcome compare(String name, Read read, double[] expected) {
        assertThat(read.point.z).as("height").isCloseTo(expected[4], within(0.001)); // Floats of up to 6,500.
        assertThat(read.isFirstCellMissing).as("NoData").isEqualTo(expected[6] == 1);
        if (!Double.isNaN(expected[5])) {
            assertThat(Crs.heightUnit(read.crs)).as("unit").isCloseTo(expected[5], within(1e-8));
        }
        Warnings warnings = new Warnings(new ArrayList<>());
        Job job = Job.on(Runnable::run, 1, warnings);
        CoordinateReferenceSystem crs = Crs.eastFirst(DeclaredCrs.resolve(name, read.crs, job));
        if (warnings.all.stream().anyMatch(warning -> warning.contains("Belgian variant"))) {
            return Outcome.PROJECTION_DIFFERS_WITH_WARNING;
        }
        if (!warnings.all.isEmpty()) {
            assertThat(warnings.all.get(0)).contains("uses the projection", "unsupported");
            return Outcome.UNSUPPORTED;
        }
        // No warning about the datum excuses an error in the projection.
        assertThat(distance(read.point, crs, Crs.geographicOf(crs), expected[2], expected[3]))
                .as("on its own datum")
                .isLessThan(TOLERANCE_METRES);
        DatumShift.check(name, new ReferencedEnvelope(new Envelope(read.point), crs), Crs.wgs84(), job);
        double error = distance(read.point, crs, Crs.wgs84(), expected[0], expected[1]);
        if (warnings.all.isEmpty()) {
            if (error >= TOLERANCE_METRES && Math.hypot(expected[0] - expected[2], expected[1] - expected[3]) < 1e-9) {
                return Outcome.SHIFT_OMITTED_BY_GDAL;
            }
            assertThat(error).as("in WGS 84").isLessThan(TOLERANCE_METRES);
            return Outcome.AGREES;
        }
        assertThat(warnings.all.get(0)).startsWith("The datum shift");
        return error < TOLERANCE_METRES ? Outcome.AGREES_WITH_DATUM_WARNING : Outcome.DIFFERS_WITH_DATUM_WARNING;
    }

    private static double distance(
            Coordinate point,
            CoordinateReferenceSystem from,
            CoordinateReferenceSystem to,
            double longitude,
            double latitude) {
        double[] x = {point.x};
        double[] y = {point.y};
        Reprojection.between(from, to).locate(x, y);
        double east = Math.IEEEremainder(x[0] * Crs.unitOf(to) - longitude, 360) * Math.cos(Math.toRadians(latitude));
        return 111_200 * Math.hypot(east, y[0] * Crs.unitOf(to) - latitude);
    }
}
