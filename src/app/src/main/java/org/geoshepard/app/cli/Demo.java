package org.geoshepard.app.cli;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code shepard demo}: runs the processes on the sample data. */
final class Demo implements Runnable {

    private final ProcessFactory factory;
    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("demo");

    Demo(ProcessFactory factory, Console console) {
        this.factory = factory;
        this.console = console;
        spec.usageMessage().description("Runs the processes on real sample data.");
        spec.addOption(OptionSpec.builder("--output-dir")
                .paramLabel("DIR")
                .type(Path.class)
                .defaultValue("demo-output")
                .description("Where to write the results. Default: demo-output.")
                .build());
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        Path testdata = Path.of(System.getProperty("geoshepard.home", "."), "testdata");
        Path folder = spec.findOption("--output-dir").getValue();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException("Cannot create the folder %s. Give another with --output-dir.", folder);
        }
        reconstructDem(testdata, folder);
        new DrainageDemo(factory, console).run(folder.resolve("dem.tif"));
        new ContourDemo(factory, console).run(testdata, folder);
        mapTheWorld(testdata, folder);
    }

    private void mapTheWorld(Path testdata, Path folder) {
        SimpleFeatureCollection samples = FeatureFiles.read(testdata.resolve("world-relief.csv"));
        GridCoverage2D coarse = RasterFiles.read(testdata.resolve("world-relief-1deg.tif"));
        console.result(String.format(
                Locale.ROOT,
                "%nMapping the relief of the Earth from %,d heights and depths, with a 1-degree grid as their covariate.",
                samples.size()));
        new ProcessRun(factory, new NameImpl("shepard", "SphericalShepard"), console)
                .run(
                        Map.of("data", samples, "covariate", coarse, "cellSize", "0.25"),
                        List.of(folder.resolve("world.tif"), folder.resolve("world.png")));

        Map<String, Object> inputs = Map.of(
                "data",
                samples,
                "covariate",
                coarse,
                "zones",
                FeatureFiles.read(testdata.resolve("countries.geojson")));
        Object countries = new ProcessRun(factory, new NameImpl("shepard", "ZonalSummary"), console)
                .run(inputs, List.of(folder.resolve("countries.csv")));
        console.result("Largest countries          Mean (m)   Area (km2)  Samples  Error of the mean (m)");
        DataUtilities.list((SimpleFeatureCollection) countries).stream()
                .sorted(Comparator.comparingDouble(country -> -(Double) country.getAttribute("area_km2")))
                .limit(6)
                .forEach(country -> console.result(String.format(
                        Locale.ROOT,
                        "%-26s %,8.0f %,12.0f %,8d %,22.0f",
                        country.getAttribute("name"),
                        (Double) country.getAttribute("mean"),
                        (Double) country.getAttribute("area_km2"),
                        (Integer) country.getAttribute("samples"),
                        (Double) country.getAttribute("error"))));
    }

    private void reconstructDem(Path testdata, Path folder) {
        SimpleFeatureCollection samples = FeatureFiles.read(testdata.resolve("jacksboro-spot-heights.csv"));
        GridCoverage2D truth = RasterFiles.read(testdata.resolve("jacksboro-dem.tif"));
        console.result(String.format(
                Locale.ROOT,
                "Reconstructing the hills of Jacksboro, Tennessee, from %,d spot heights.",
                samples.size()));

        Map<String, Object> inputs = Map.of(
                "data",
                samples,
                "outputBBOX",
                new ReferencedEnvelope(truth.getEnvelope2D()),
                "outputWidth",
                truth.getRenderedImage().getWidth(),
                "outputHeight",
                truth.getRenderedImage().getHeight());
        GridCoverage2D dem =
                (GridCoverage2D) new ProcessRun(factory, new NameImpl("shepard", "ReconstructDem"), console)
                        .run(inputs, List.of(folder.resolve("dem.tif"), folder.resolve("dem.png")));

        double[] actual = cellsOf(truth);
        double[] estimated = cellsOf(dem);
        DoubleSummaryStatistics heights = Arrays.stream(actual).summaryStatistics();
        DoubleSummaryStatistics squares = IntStream.range(0, actual.length)
                .filter(i -> estimated[i] != Grid.NO_DATA)
                .mapToDouble(i -> Math.pow(estimated[i] - actual[i], 2))
                .summaryStatistics();
        console.result(String.format(
                Locale.ROOT,
                "RMSE against the true DEM: %.2f m over %,d cells, on ground from %,.0f to %,.0f m.",
                Math.sqrt(squares.getAverage()),
                squares.getCount(),
                heights.getMin(),
                heights.getMax()));
    }

    private static double[] cellsOf(GridCoverage2D coverage) {
        Raster raster = coverage.getRenderedImage().getData();
        return raster.getSamples(
                raster.getMinX(), raster.getMinY(), raster.getWidth(), raster.getHeight(), 0, (double[]) null);
    }
}
