package org.geoshepard.app.cli;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes the help of a command with a synopsis that shows what is required, and an example. */
final class Help {

    /** Starts the description of an option. */
    static final String REQUIRED = "Required. ";

    /** A line for each command, whose name comes first. */
    private static final String EXAMPLES = """
            completion > ~/.shepard-completion.bash
            condition-dem --dem dem.tif -o filled.tif
            cross-validate --data points.csv --method auto,idw -o residuals.geojson
            demo --output-dir demo-output
            drainage-index --dem dem.tif --index hand --threshold 0.01 -o hand.tif
            fill-voids --dem dem.tif --max-distance 500 -o repaired.tif
            flow-accumulation --dem dem.tif --routing mfd --unit area -o area.tif
            flow-direction --dem dem.tif -o directions.tif
            interpolate-points --data points.csv --targets sites.csv -o estimates.csv
            interpolate-volume --data holes.csv --value-attr cu --levels 0:-40:20 -o grade.tif
            reconstruct-dem --data points.csv --source-crs EPSG:32611 --cell-size 15 -o dem.tif
            resample-dem --dem dem.tif --cell-size 10 -o fine.tif
            serve --data-dir testdata --port 8080
            solve-field --domain aquifer.geojson --conditions rivers.geojson -o heads.tif
            spherical-shepard --data stations.csv --value-attr temp --cell-size 2 -o world.tif
            streams --dem dem.tif --threshold 0.01 -o streams.geojson
            surface-error --data points.csv --cell-size 15 -o error.tif
            terrain-derivative --dem dem.tif --derivative slope -o slope.tif
            watersheds --dem dem.tif --outlets sites.csv -o basins.geojson
            zonal-summary --data stations.csv --value-attr temp --zones zones.geojson -o means.csv
            """;

    /** The flags of which a command needs one, though none is required in itself. */
    private static final Map<String, String> ALTERNATIVES = Map.of(
            "flow-accumulation", "(--dem=FILE... | --directions=FILE...)",
            "terrain-derivative", "(--dem=FILE... | --data=FILE...)");

    private Help() {}

    static void addTo(CommandSpec command) {
        Stream<String> required = command.options().stream()
                .filter(OptionSpec::required)
                .map(option -> option.shortestName() + "=" + option.paramLabel()
                        + (option.arity().max() > 1 ? "..." : ""));
        String synopsis = Stream.concat(Stream.ofNullable(ALTERNATIVES.get(command.name())), required)
                .map(option -> option + " ")
                .collect(Collectors.joining("", "shepard " + command.name() + " ", "[OPTIONS]"));
        command.usageMessage().sortOptions(false).customSynopsis(synopsis).footer(exampleOf(command.name()));
    }

    /** The lines that end the help. */
    static String[] exampleOf(String command) {
        return EXAMPLES.lines()
                .filter(line -> line.startsWith(command + " "))
                .flatMap(line -> Stream.of("", "Example:", "    shepard " + line))
                .toArray(String[]::new);
    }
}
