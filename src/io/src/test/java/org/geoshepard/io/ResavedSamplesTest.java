package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A table of samples gives the same points however it is saved again. */
class ResavedSamplesTest {

    /** More than fit in the head of a file, from which its dialect is detected. */
    private static final int ROWS = 4000;

    @TempDir
    static Path folder;

    private static String clean;
    private static List<String> points;

    @BeforeAll
    static void readTheCleanFile() throws IOException {

        clean = Files.readAllLines(Fixtures.ROOT.resolve("testdata/world-relief.csv")).stream()
                .skip(1)
                .limit(ROWS)
                .collect(Collectors.joining("\n", "x,y,z\n", "\n"));

        points = read(clean.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> read(byte[] bytes) throws IOException {
        return Fixtures.describe(FeatureFiles.read(Files.write(folder.resolve("samples.txt"), bytes)));
    }

    private static Named<Function<String, byte[]>> edited(String name, UnaryOperator<String> edit) {
        return named(name, text -> edit.apply(text).getBytes(StandardCharsets.UTF_8));
    }

    private static Named<Function<String, byte[]>> encoded(String charset, boolean hasBom) {
        return named(
                charset + (hasBom ? " with a BOM" : ""),
                text -> ((hasBom ? "\uFEFF" : "") + "# Höhen\n" + text).getBytes(Charset.forName(charset)));
    }

    static Stream<Named<Function<String, byte[]>>> forms() {
        return Stream.of(
                encoded("UTF-8", true),
                encoded("UTF-16LE", true),
                encoded("UTF-16BE", true),
                encoded("UTF-16LE", false),
                encoded("UTF-16BE", false),
                encoded("windows-1252", false),
                encoded("IBM850", false),
                edited("semicolons", text -> text.replace(',', ';')),
                edited("tabs", text -> text.replace(',', '\t')),
                edited("spaces", text -> text.replace(",", "   ")),
                edited("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
                edited(
                        "decimal commas and tabs",
                        text -> text.replace(',', '\t').replace('.', ',')),
                edited(
                        "quoted decimal commas",
                        text -> text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ',')),
                edited("CR LF", text -> text.replace("\n", "\r\n")),
                edited("CR", text -> text.replace('\n', '\r')),
                edited("no last line end", String::strip),
                edited("comments", text -> text.replace("0\n", "0\n# checked, \"twice\n")),
                edited("a title", text -> "Survey of 3 May 2024,,\n\n" + text),
                edited("no header", text -> text.replace("x,y,z\n", "")),
                edited("empty rows", text -> text.replace("0\n", "0\n\n,,\n")),
                edited("empty cells", text -> text.replaceAll("(?m)^(?=.)", ",").replace("\n", ",\n")),
                edited("capitals", text -> text.toUpperCase(Locale.ROOT)),
                edited("easting and northing", text -> text.replace("x,y", "Easting,Northing")),
                edited("lon and lat", text -> text.replace("x,y", "lon,lat")),
                edited(
                        "lat and lon",
                        text -> text.replace("x,y", "lon,lat").replaceAll("(?m)^([^,]+),([^,]+)", "$2,$1")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheCleanResult(Function<String, byte[]> form) throws IOException {
        assertThat(read(form.apply(clean))).hasSize(ROWS).isEqualTo(points);
    }
}
