package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.FileNames;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded corruption of a file of each format gives a layer, a raster or a clear error, and never another exception. */
@Tag("slow")
class CorruptFilesTest {

    private static final int TRIALS = Integer.getInteger("geoshepard.trials", 80);
    private static final byte[] SPECIAL_BYTES = "\0\177\377\200\"{[]},;.-e9 \n#".getBytes(StandardCharsets.ISO_8859_1);

    @TempDir
    Path folder;

    static Stream<String> filesToTruncate() {
        return Stream.of(
                "zones.json",
                "site.xml",
                "a.las",
                "a.laz",
                "new.laz",
                "a.shp",
                "a.shx",
                "a.dbf",
                "a.zip",
                "a.gpkg",
                "a.tif",
                "LZW.tif");
    }

    static Stream<String> otherFiles() {
        return Stream.of(
                "a.csv",
                "a.xyz",
                "grid.asc",
                "grid.prj",
                "grid.asc.aux.xml",
                "a.vrt",
                "new.las",
                "ZSTD.tif",
                "PACKBITS.tif",
                "JPEG.tif");
    }

    /** Makes the file and its sidecars, and returns the file to open. */
    private Path make(String name) throws IOException {
        Path file = folder.resolve(name);
        Path zones = Files.writeString(folder.resolve("zones.json"), Fixtures.ZONES);
        Path grid = Files.writeString(
                folder.resolve("grid.asc"),
                "ncols 4\nnrows 3\nxllcorner 5e5\nyllcorner 0\ncellsize 2.5\n" + "1 -2.5 -9999 4\n".repeat(3));
        Files.writeString(
                folder.resolve("grid.prj"), CrsText.decode("test", "EPSG:32611").toWKT());
        Gdal gdal = new Gdal(folder);
        switch (name) {
            case "a.csv" -> Files.writeString(file, "Title\n# note\nlon;lat;z;name\n1,5;2;3;\"a;\"\"b\"\n4;5;;c\n");
            case "a.xyz" -> Files.writeString(file, "# x y z\n1.5 2\t3\n> next\n4 5 6e2\n", StandardCharsets.UTF_16);
            case "a.vrt" -> gdal.run("gdalbuildvrt a.vrt grid.asc");
            case "grid.asc.aux.xml" -> {
                Files.writeString(
                        file, "<PAMDataset><PAMRasterBand band='1'><Scale>0.125</Scale></PAMRasterBand></PAMDataset>");
                return grid;
            }
            case "site.xml" ->
                Files.writeString(
                        file,
                        "<LandXML><Surface name='EG'><P id='1'>1.5 2 3</P><P id='2'>4 5 6e2</P></Surface></LandXML>");
            case "a.las" -> Fixtures.las(file, 1);
            case "new.las" -> Fixtures.las(file, 6);
            case "a.laz" -> Fixtures.laz(file, 3);
            case "new.laz" -> Fixtures.laz(file, 7);
            case "a.gpkg" -> ResultFiles.write(FeatureFiles.read(zones), file, Job.unmonitored());
            case "a.tif" -> ResultFiles.write(RasterFiles.read(grid), file, Job.unmonitored());
            case "LZW.tif", "ZSTD.tif", "PACKBITS.tif", "JPEG.tif" ->
                gdal.run("gdal_translate grid.asc " + name + " -ot Byte -co BIGTIFF=YES -co COMPRESS="
                        + FileNames.stemOf(file));
            case "a.shp", "a.shx", "a.dbf", "a.zip" -> {
                gdal.run("ogr2ogr a.shp zones.json");
                Files.copy(folder.resolve("grid.prj"), folder.resolve("a.prj"), StandardCopyOption.REPLACE_EXISTING);
                Path zip = Fixtures.zip(folder.resolve("a.zip"), Fixtures.shapefileAs("a", folder, "a"));
                return zip.equals(file) ? zip : folder.resolve("a.shp");
            }
            default -> {
                return name.equals("zones.json") ? zones : grid;
            }
        }
        return file;
    }

    @ParameterizedTest
    @MethodSource({"filesToTruncate", "otherFiles"})
    void corruptionGivesOnlyClearErrors(String name) throws IOException {
        Path opened = make(name);
        Fixtures.read(opened);
        byte[] original = Files.readAllBytes(folder.resolve(name));
        int rejections = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Files.write(folder.resolve(name), corrupt(original, new SplittableRandom(seed)));
            try {
                Fixtures.read(opened);
            } catch (BadInputException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .contains(folder.toString())
                        .doesNotContain("Exception", "null.");
                rejections++;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                throw new AssertionError("Seed " + seed + " gives " + e, e);
            }
        }
        // A CRS that cannot be read never stops a reader, so that sourceCRS can override it.
        if (!name.endsWith(".prj")) {
            assertThat(rejections).isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("filesToTruncate")
    void aTruncatedFileIsRejectedOrLosesNothing(String name) throws IOException {
        Path opened = make(name);
        Object clean = Fixtures.read(opened);
        byte[] original = Files.readAllBytes(folder.resolve(name));
        for (int missing = 1; missing < original.length; missing += 1 + missing / 4) {
            Files.write(folder.resolve(name), Arrays.copyOf(original, original.length - missing));
            try {
                assertThat(Fixtures.read(opened))
                        .as("without %d bytes", missing)
                        .isEqualTo(clean);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).contains(opened.toString());
            }
        }
    }

    /** Truncates the bytes, or overwrites a few. Non-zero bytes are hit more often, as some files are mostly padding. */
    private static byte[] corrupt(byte[] original, SplittableRandom random) {
        if (random.nextInt(6) == 0) {
            return Arrays.copyOf(original, random.nextInt(original.length));
        }
        byte[] bytes = original.clone();
        int[] nonZero = IntStream.range(0, original.length)
                .filter(at -> original[at] != 0)
                .toArray();
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            int at = Math.min(original.length - 1, nonZero[random.nextInt(nonZero.length)] + random.nextInt(4));
            bytes[at] = random.nextBoolean()
                    ? SPECIAL_BYTES[random.nextInt(SPECIAL_BYTES.length)]
                    : (byte) random.nextInt(256);
        }
        return bytes;
    }
}
