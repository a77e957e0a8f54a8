package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing a layer to a GeoPackage that exists. */
class GeoPackageLayersTest {

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private void write(String text, String output) throws IOException {
        ResultFiles.write(
                FeatureFiles.read(Files.writeString(folder.resolve("in.txt"), text)),
                folder.resolve(output),
                Job.on(ForkJoinPool.commonPool(), 1, notes));
    }

    private List<String> layer(String name) {
        return Fixtures.describe(FeatureFiles.read(folder.resolve("a.gpkg"), name, Monitor.NONE));
    }

    @Test
    void otherLayersStayAndAReplacedOneIsReported() throws IOException {
        write("lon,lat\n1,2", "a.gpkg");
        assertThat(notes.all()).isEmpty();

        write("x,y\n3,4", "a.gpkg#wells");
        write("x,y\n5,6", "a.gpkg#Wells");

        assertThat(layer("a")).containsExactly("POINT (1 2)");
        assertThat(layer("wells")).containsExactly("POINT (5 6)");
        assertThat(notes.all())
                .filteredOn(note -> note.startsWith("Replaced the layer Wells"))
                .hasSize(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.gpkg", "in.txt");
    }

    @Test
    void eachLayerKeepsItsOwnCustomCrs() throws IOException {
        for (String meridian : List.of("12.5", "13.5")) {
            Files.writeString(folder.resolve("in.prj"), ResultFilesTest.CUSTOM.replace("12.5", meridian));
            write("wkt\nPOINT (1 2)", "a.gpkg#" + meridian);
        }
        for (String meridian : List.of("12.5", "13.5")) {
            assertThat(FeatureFiles.read(folder.resolve("a.gpkg"), meridian, Monitor.NONE)
                            .getSchema()
                            .getCoordinateReferenceSystem()
                            .toWKT())
                    .contains(meridian);
        }
    }

    @Test
    void aFileThatIsOpenOrCorruptIsLeftAsItWas() throws IOException {
        write("x,y\n1,2", "a.gpkg");
        Path file = folder.resolve("a.gpkg");
        Path wal = Files.createFile(folder.resolve("a.gpkg-wal"));
        assertThatThrownBy(() -> write("x,y\n3,4", "a.gpkg#b")).hasMessageContaining("another program has it open");

        Files.delete(wal);
        byte[] truncated = Arrays.copyOf(Files.readAllBytes(file), 5000);
        Files.write(file, truncated);
        assertThatThrownBy(() -> write("x,y\n3,4", "a.gpkg#b")).hasMessageContaining("Cannot write");
        assertThat(file).hasBinaryContent(truncated);
    }

    @Test
    @Tag("slow")
    void gdalsRastersTablesIndexesAndMetadataSurvive() throws IOException {
        Gdal gdal = new Gdal(folder);
        Files.writeString(folder.resolve("zones.json"), Fixtures.ZONES);
        Files.writeString(folder.resolve("log.csv"), "who,what\nme,this\n");
        gdal.run(
                "gdal_create -outsize 4 4 -a_srs EPSG:32612 -a_ullr 0 4 4 0 -burn 7 -co RASTER_TABLE=image -mo OWNER=survey a.gpkg");
        gdal.run("ogr2ogr -update a.gpkg zones.json -nln zones -lco DESCRIPTION=kept");
        // A CRS with three dimensions brings in the column for WKT 2.
        gdal.run("ogr2ogr -update a.gpkg zones.json -nln old -a_srs EPSG:4979 -lco DESCRIPTION=stale");
        gdal.run("ogr2ogr -update a.gpkg log.csv");

        write("wkt\nSRID=32613;POINT (1 2)", "a.gpkg#old");
        assertThatThrownBy(() -> write("x,y\n1,2", "a.gpkg#image")).hasMessageContaining("would be lost");
        assertThatThrownBy(() -> write("x,y\n1,2", "a.gpkg#log")).hasMessageContaining("would be lost");

        assertThat(gdal.run("ogrinfo -al a.gpkg"))
                .contains("DESCRIPTION=kept", "= Zürich", "what (String) = this", "POINT (1 2)", "32613")
                .doesNotContain("stale", "Warning", "ERROR");
        assertThat(gdal.run("gdalinfo a.gpkg")).contains("OWNER=survey");
        assertThat(gdal.run("gdallocationinfo -valonly -b 1 a.gpkg 1 1")).contains("7");
        assertThat(gdal.run("ogrinfo -al -so -nomd a.gpkg")).contains("Feature Count: 1", "Feature Count: 2");
        assertThat(gdal.validate("gpkg", "a.gpkg")).isEmpty();
    }
}
