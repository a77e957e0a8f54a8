package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geoshepard.io.FeatureFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;

/** A folder in which tests make files and run commands, written as a user would type them there. */
record Workspace(Path folder) {

    /** The files of the fault case missing-formats. */
    static final Path SAMPLES = Call.ROOT.resolve("src/app/src/test/resources/faults/missing-formats");

    /** A plane that rises eastwards by 1 in 10. */
    static final String GRID =
            "ncols 3\nnrows 3\nxllcorner 500000\nyllcorner 4000000\ncellsize 10\n" + "1 2 3\n".repeat(3);

    private static final Pattern TAKES_FILES =
            Pattern.compile("-o|--(report|data|dem|targets|zones|outlets|boundary|domain|conditions)");

    Path resolve(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(resolve(name).resolveSibling(".").normalize());
        return Files.writeString(resolve(name), text);
    }

    void copySamples(String... names) throws IOException {
        for (String name : names) {
            Files.copy(SAMPLES.resolve(name), resolve(name));
        }
    }

    List<String> names() {
        return List.of(Objects.requireNonNull(folder.toFile().list()));
    }

    /** The words of a command, with the files that follow a flag placed in this folder. */
    Object[] argumentsOf(String command) {
        List<String> arguments = new ArrayList<>();
        boolean isFile = false;
        for (String word : command.split(" +", -1)) {
            boolean isFlag = word.matches("--?[a-z].*");
            isFile = isFlag ? TAKES_FILES.matcher(word).matches() : isFile;
            arguments.add(isFile && !word.startsWith("-") ? folder + "/" + word : word);
        }
        return arguments.toArray();
    }

    /** The messages name files as the command does. */
    Call run(String command) {
        Call call = Call.of(argumentsOf(command));
        return new Call(
                call.status(), call.out().replace(folder + "/", ""), call.err().replace(folder + "/", ""));
    }

    Call succeed(String command) {
        Call call = run(command);
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }

    /** Returns the messages. */
    String fail(String command) {
        Call call = run(command);
        assertThat(call.status()).as(call.err()).isEqualTo(1);
        return call.err();
    }

    /** The samples that some arguments of {@code --data} stand for. */
    List<SimpleFeature> samplesOf(String arguments) {
        succeed("cross-validate --method idw -o samples.geojson --data " + arguments);
        return DataUtilities.list(FeatureFiles.read(resolve("samples.geojson")));
    }
}
