package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {

    private static CommandLine commandLine() {
        OutputStream none = OutputStream.nullOutputStream();
        return Shepard.commandLine(
                new Console(InputStream.nullInputStream(), none, none, StandardCharsets.UTF_8, false), "");
    }

    static Set<String> commands() {
        return commandLine().getSubcommands().keySet();
    }

    private static String exampleIn(String help) {
        assertThat(help).contains("\nExample:\n    shepard ");
        return help.replaceFirst("(?s).*\nExample:\n    shepard ", "")
                .replaceFirst(">.*", "")
                .strip();
    }

    @Test
    void everyHelpShowsWhatIsRequiredAndAnExampleThatParses() {
        CommandLine line = commandLine();
        line.parseArgs(exampleIn(line.getUsageMessage()).split(" "));
        line.getSubcommands().forEach((name, command) -> {
            String help = command.getUsageMessage();
            assertThat(exampleIn(help)).hasLineCount(1);
            assertThat(line.parseArgs(exampleIn(help).split(" "))
                            .subcommand()
                            .commandSpec()
                            .name())
                    .isEqualTo(name);
            command.getCommandSpec().requiredArgs().forEach(required -> {
                assertThat(help.lines().findFirst().orElseThrow())
                        .contains(((OptionSpec) required).shortestName() + "=");
                assertThat(required.description()[0]).startsWith("Required.");
            });
        });
    }

    @Test
    @Tag("slow")
    void theExampleOfEveryProcessRuns(@TempDir Path folder) throws IOException {
        Workspace here = new Workspace(folder);
        StringBuilder points = new StringBuilder("x,y,z,cu\n");
        StringBuilder holes = new StringBuilder("x,y,z,cu\n");
        StringBuilder stations = new StringBuilder("lon,lat,temp\n");
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            int x = random.nextInt(400);
            int y = random.nextInt(400);
            String position = (500_000 + x) + "," + (4_100_000 + y) + ",";
            points.append(position + (Math.abs(x - 200) + y) / 10.0 + ",1\n");
            holes.append(position + -random.nextInt(50) + "," + x / 100.0 + "\n");
            stations.append((x * 0.8 - 160) + "," + (y * 0.4 - 80) + "," + y / 20.0 + "\n");
        }
        here.write("points.csv", points.toString());
        here.write("holes.csv", holes.toString());
        here.write("stations.csv", stations.toString());
        here.write("sites.csv", "x,y\n500200,4100100\n");
        here.write("zones.geojson", feature("Polygon", "[[[0,0],[30,0],[30,30],[0,30],[0,0]]]"));
        here.write(
                "aquifer.geojson",
                feature("Polygon", "[[[1000,1000],[1300,1000],[1300,1300],[1000,1300],[1000,1000]]]"));
        here.write("rivers.geojson", feature("LineString", "[[1000,1000],[1300,1000]]"));
        here.succeed(exampleIn(Call.of("--help").out()));

        for (String command : commands()) {
            if (!command.matches("demo|serve|completion")) {
                here.succeed(exampleIn(Call.of(command, "--help").out()));
            }
        }
    }

    private static String feature(String type, String coordinates) {
        return """
                {"type": "Feature", "properties": {"type": "value", "value": 5}, "geometry": {"type": "%s", "coordinates": %s}}
                """.formatted(type, coordinates);
    }

    @Test
    void theCompletionScriptKnowsCommandsFlagsAndChoices() {
        assertThat(Call.of("completion").out())
                .contains("complete -F", "terrain-derivative", "--cell-size", "\"hillshade\"");
    }
}
