package org.geoshepard.spark;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geoshepard.app.cli.ProcessFlags;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of {@code spark-dem}: those of {@code reconstruct-dem}, and a few of its own. */
final class DemCommand {

    private final Map<String, OptionSpec> options = new ProcessFlags("ReconstructDem").options();

    DemCommand() {
        describe(
                DemRequest.DATA,
                "A file, folder or glob of points in LAS, LAZ, delimited text or Parquet, on any file system of Hadoop."
                        + " Classes of a point cloud may follow, as in survey#2,9. Default class: 2.");
        describe(
                DemRequest.METHOD,
                "auto, or rbf-pum with cover=adaptive or a shape, with their options. Default: auto.");
        add(DemRequest.MASTER, "URL", "The master of Spark. Default: that of spark-submit, or else local[*].");
        add(DemRequest.TILE_SIZE, "CELLS", "The side of a tile. Default: " + DemRequest.DEFAULT_TILE_SIZE + ".");
        add(Product.SLOPE.input, "NAME.vrt", "Also writes a mosaic of the slope, in degrees.");
        add(Product.HILLSHADE.input, "NAME.vrt", "Also writes a mosaic of the hill shade.");
        add(DemRequest.Z_FACTOR, "VALUE", "Multiplies the heights for slope and hill shade. Default: 1.");
        options.put(
                Product.DEM.input,
                OptionSpec.builder("-o", ProcessFlags.of(Product.DEM.input))
                        .paramLabel("NAME.vrt")
                        .type(String.class)
                        .required(true)
                        .description(
                                "The mosaic. Its tiles go to the folder NAME, and what a rerun needs to NAME.work.")
                        .build());
    }

    private void describe(String input, String description) {
        options.computeIfPresent(
                input,
                (name, option) -> option.toBuilder().description(description).build());
    }

    private void add(String input, String label, String description) {
        options.put(
                input,
                OptionSpec.builder(ProcessFlags.of(input))
                        .paramLabel(label)
                        .type(String.class)
                        .description(description)
                        .build());
    }

    /** The request, or none if only help was asked for. */
    Optional<DemRequest> parse(PrintWriter out, String... arguments) {
        CommandSpec spec = CommandSpec.create().name("shepard spark-dem").version("GeoShepard " + DemRequest.VERSION);
        spec.usageMessage()
                .description("Does the work of reconstruct-dem on Apache Spark, and writes tiles and a VRT over them.")
                .sortOptions(false)
                .abbreviateSynopsis(true);
        options.values().forEach(spec::addOption);
        CommandLine line = new CommandLine(spec.mixinStandardHelpOptions(true))
                .setOut(out)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
        if (CommandLine.printHelpIfRequested(line.parseArgs(arguments))) {
            return Optional.empty();
        }
        TreeMap<String, String> given = new TreeMap<>();
        options.forEach((input, option) -> {
            String text = option.getValue();
            if (text != null && !text.isBlank()) {
                given.put(input, text);
            }
        });
        return Optional.of(new DemRequest(given));
    }

    String inFlags(String message) {
        return ProcessFlags.in(message, options.keySet());
    }
}
