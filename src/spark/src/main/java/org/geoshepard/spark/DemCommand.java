package org.geoshepard.spark;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.io.flag.RunOptions;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.tile.Product;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.DrainageInputs;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.runtime.Version;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.CovariateInputs;
import org.geoshepard.wps.internal.sample.ErrorAttribute;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geoshepard.wps.internal.time.TimeInputs;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of {@code spark-dem}: those of {@code reconstruct-dem}, and a few of its own. */
final class DemCommand {

    /** The job honours these inputs of {@code ReconstructDem}. They are listed, so that a new one is rejected and not ignored. */
    private static final List<Input<?>> SHARED = List.of(
            SampleInputs.DATA.help(
                    "A file, folder or glob of points in LAS, LAZ, delimited text or Parquet, on any Hadoop file system."
                            + " Classes of a point cloud may follow, as in survey#2,9. Default class: 2. May be repeated."),
            SampleInputs.VALUE_ATTR,
            SampleInputs.SOURCE_CRS,
            SampleInputs.METHOD.help("auto, or rbf-pum with cover=adaptive or a shape, with their options."),
            NoData.INPUT,
            SampleInputs.MIN_VALUE,
            SampleInputs.MAX_VALUE,
            DemMask.BOX,
            GridInputs.CELL_SIZE,
            GridInputs.WIDTH,
            GridInputs.HEIGHT,
            GridInputs.OUTPUT_CRS,
            DemMask.BOUNDARY,
            GridInputs.MAX_DISTANCE,
            TerrainInputs.Z_FACTOR.help(
                    "Multiplies the heights for slope and hillshade, and overrides a declared vertical unit."));

    private static final String EXAMPLE =
            "shepard spark-dem --data lidar --cell-size 1m -o dem.vrt --hillshade shade.vrt";

    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    DemCommand() {
        Set<String> names = SHARED.stream().map(Input::name).collect(Collectors.toSet());
        SHARED.forEach(input -> options.put(input.name(), Flags.optionFor(input.toParameter(), names)));
        options.computeIfPresent(
                DemRequest.DATA,
                (name, single) -> RunOptions.withManyFiles(single.toBuilder()).build());
        options.put(ReadOptions.COLUMNS, RunOptions.columns());
        add(DemRequest.MASTER, "URL", "The Spark master. Default: that of spark-submit, or else local[*].");
        add(DemRequest.TILE_SIZE, "CELLS", "The side of a tile. Default: " + DemRequest.DEFAULT_TILE_SIZE + ".");
        add(Product.SLOPE.input, "NAME.vrt", "Also writes a mosaic of the slope, in degrees.");
        add(Product.HILLSHADE.input, "NAME.vrt", "Also writes a mosaic of the hillshade.");

        options.put(
                Product.DEM.input,
                OptionSpec.builder("-o", Flags.of(Product.DEM.input))
                        .paramLabel("NAME.vrt")
                        .type(String.class)
                        .required(true)
                        .description(
                                "The mosaic. Its tiles go to the folder NAME, and the index and checkpoints to NAME.work.")
                        .build());
        options.put(DemRequest.REPORT, RunOptions.report());
    }

    private void add(String input, String label, String description) {
        options.put(
                input,
                OptionSpec.builder(Flags.of(input))
                        .paramLabel(label)
                        .type(String.class)
                        .description(description)
                        .build());
    }

    /** The request, or none if only help was requested. */
    Optional<DemRequest> parse(PrintWriter out, String... arguments) {
        CommandSpec spec = CommandSpec.create().name("shepard spark-dem").version("GeoShepard " + Version.CURRENT);
        spec.usageMessage()
                .description("Does the work of reconstruct-dem on Apache Spark, and writes tiles and a VRT over them.")
                .footer("", "Example:", "  " + EXAMPLE)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        options.values().forEach(spec::addOption);
        spec.addOption(RunOptions.quiet());
        CommandLine line = new CommandLine(spec.mixinStandardHelpOptions(true))
                .setOut(out)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
        rejectUnsupported(line, arguments);
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Optional.empty();
        }
        TreeMap<String, String> given = new TreeMap<>();
        options.forEach((input, option) -> {
            Object value = option.getValue();
            if (value instanceof String text && !text.isBlank()) {
                given.put(input, text);
            }
        });
        List<String> data = spec.findOption(Flags.of(DemRequest.DATA)).getValue();
        return Optional.of(new DemRequest(
                data.stream().filter(text -> !text.isBlank()).toList(),
                given,
                parsed.hasMatchedOption(RunOptions.QUIET)));
    }

    /** These are flags of {@code reconstruct-dem}, so to call them unknown would suggest a typing error. */
    private static void rejectUnsupported(CommandLine line, String[] arguments) {
        for (Input<?> input : Stream.of(
                        ConstraintInputs.GROUP,
                        DrainageInputs.GROUP,
                        TimeInputs.GROUP,
                        List.of(ErrorAttribute.INPUT, CovariateInputs.RASTER, CovariateInputs.ATTRIBUTE))
                .<Input<?>>flatMap(List::stream)
                .toList()) {
            String flag = Flags.of(input.name());
            if (Arrays.stream(arguments)
                    .anyMatch(argument -> argument.equals(flag) || argument.startsWith(flag + "="))) {
                throw new CommandLine.ParameterException(
                        line, flag + " is not supported by spark-dem. Omit it, or use reconstruct-dem.");
            }
        }
    }

    String inFlags(String message) {
        return Flags.in(message, options.keySet());
    }
}
