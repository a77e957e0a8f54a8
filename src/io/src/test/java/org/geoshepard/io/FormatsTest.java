package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.las.LasFormat;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every entry in the registry. */
class FormatsTest {

    @TempDir
    Path folder;

    static List<Format> formats() {
        return Formats.ALL;
    }

    static List<Format> featureWriters() {
        return Formats.writing(SimpleFeatureCollection.class);
    }

    static List<Format> rasterWriters() {
        return Formats.writing(GridCoverage2D.class);
    }

    @Test
    void noNameExtensionOrMediaTypeIsShared() {
        assertThat(Formats.ALL).extracting(Format::name).doesNotHaveDuplicates();
        assertThat(Formats.ALL).flatExtracting(Format::extensions).doesNotHaveDuplicates();
        assertThat(Formats.mediaTypesOf(Formats.ALL))
                .extracting(MediaType::name)
                .doesNotHaveDuplicates();
        assertThat(Formats.ALL)
                .filteredOn(format -> format.signature().kind() == Signature.Kind.ANY_TEXT)
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachExtensionLeadsBackToItsFormat(Format format) {
        assertThat(format.extensions())
                .containsAll(format.outputExtensions())
                .containsAll(format.pointExtensions())
                .allSatisfy(extension -> assertThat(Formats.byExtension("A" + extension.toUpperCase(Locale.ROOT)))
                        .containsSame(format));
        assertThat(format.sidecars())
                .allSatisfy(sidecar ->
                        assertThat(Formats.byExtension("a" + sidecar)).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theDocumentationHasItsRow(Format format) throws IOException {
        String row = "| %s | %s | %s | %s |"
                .formatted(
                        format.name(),
                        inBackticks(format.extensions().stream()),
                        inBackticks(format.mediaType().map(MediaType::name).stream()),
                        capabilitiesOf(format));

        assertThat(Files.readAllLines(Fixtures.ROOT.resolve("docs/formats.md")))
                .anySatisfy(line -> assertThat(line).isEqualToIgnoringWhitespace(row));
    }

    private static String inBackticks(Stream<String> items) {
        return items.map(item -> "`" + item + "`").collect(Collectors.joining(", "));
    }

    private static String capabilitiesOf(Format format) {
        return layerTypes(format::reads) + " | " + layerTypes(format::writes);
    }

    private static String layerTypes(Predicate<Class<?>> isSupported) {
        return Stream.of(SimpleFeatureCollection.class, GridCoverage2D.class)
                .filter(isSupported)
                .map(type -> type == GridCoverage2D.class ? "Rasters" : "Features")
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @MethodSource("featureWriters")
    void writtenFeaturesAreDetectedAndReadBack(Format format) throws IOException {
        Path points = Files.writeString(folder.resolve("points.txt"), "x,y,depth\n1.5,20,-3.25\n4,5.5,600\n");

        Path file = write(FeatureFiles.read(points), format);

        if (format.reads(SimpleFeatureCollection.class)) {
            assertThat(detect(file)).containsSame(format);
            assertThat(Fixtures.describe(FeatureFiles.read(file), "depth"))
                    .containsExactly("POINT (1.5 20) -3.25", "POINT (4 5.5) 600.0");
        }
        assertThatThrownBy(() -> RasterFiles.read(file)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @MethodSource("rasterWriters")
    void writtenRastersAreDetectedAndReadBack(Format format) throws IOException {
        Path grid = Files.writeString(
                folder.resolve("grid.txt"), "ncols 2 nrows 2 xllcorner 5 yllcorner 7 cellsize 1 1 2.5 -3 4");

        Path file = write(RasterFiles.read(grid), format);

        if (format.reads(GridCoverage2D.class)) {
            assertThat(detect(file)).containsSame(format);
            assertThat(Fixtures.cellsOf(RasterFiles.read(file).getRenderedImage()))
                    .containsExactly(1, 2.5f, -3, 4);
        }
        assertThatThrownBy(() -> FeatureFiles.read(file)).isInstanceOf(BadInputException.class);
    }

    /** Writes a layer, checks its signature, and removes its extension so that only the content can identify it. */
    private Path write(Object layer, Format format) throws IOException {
        Path file = folder.resolve("result" + format.outputExtensions().get(0));
        ResultFiles.write(layer, file, Job.unmonitored());
        try (FileInput input = new FileInput(new Source(file))) {
            assertThat(format.signature().matches(input)).isTrue();
        }
        return Files.move(file, folder.resolve("result"));
    }

    private static Optional<Format> detect(Path file) throws IOException {
        try (FileInput input = new FileInput(new Source(file))) {
            return Formats.detect(input);
        }
    }

    /** Lists the formats as the command line and the server do at start-up. */
    static final class Listing {
        public static void main(String[] arguments) {
            ResultFiles.choicesFor(GridCoverage2D.class);
            Formats.mediaTypesOf(Formats.reading(SimpleFeatureCollection.class));
            Formats.ALL.forEach(Format::sidecars);
        }
    }

    @Test
    void listingFormatsLoadsNoReaderWriterOrCodec() throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Listing.class.getName())
                .start();
        List<String> loaded = jvm.inputReader()
                .lines()
                .map(line -> line.replaceAll("^(\\[.*?])+ | source:.*", ""))
                .toList();

        assertThat(jvm.waitFor()).isZero();
        assertThat(loaded)
                .contains(LasFormat.class.getName())
                .noneMatch(name -> name.matches("org\\.geoshepard\\.io\\..*(Reader|Writer|Renderer)"))
                .noneMatch(name -> name.matches(".*(sqlite|laszip|imageio|jackson|fastcsv|airlift).*"));
    }
}
