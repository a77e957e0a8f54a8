package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Writes features as a layer of a GeoPackage. An existing file is copied, changed and renamed into place, so that it keeps all
 * its other content and is never seen half written.
 */
final class GeoPackageWriter {

    private final SimpleFeatureCollection layer;
    private final Path file;
    private final String table;
    private List<String> otherLayers = List.of();
    private boolean replaces;

    private GeoPackageWriter(SimpleFeatureCollection layer, Path file, String name) {
        this.layer = layer;
        this.file = file;
        this.table = name.matches("(?i)(gpkg|sqlite_).*|") ? "_" + name : name;
    }

    static void write(SimpleFeatureCollection layer, Path file, String name, Job job) {
        requireClosed(file);
        GeoPackageWriter writer = new GeoPackageWriter(layer, file, name);
        AtomicFile.write(file, writer::writeTo);
        if (writer.replaces) {
            job.note("Replaced the layer %s in %s.", writer.table, file);
        }
        if (!writer.otherLayers.isEmpty()) {
            job.note(
                    "The result is the layer %s of %s, which keeps its other layers: %s.",
                    writer.table, file, String.join(", ", writer.otherLayers));
        }
    }

    /** A copy would lack the changes in a write-ahead log or a journal, and SQLite would then apply those to the new file. */
    private static void requireClosed(Path file) {
        Path journal = file.resolveSibling(file.getFileName() + "-journal");
        if (Files.exists(Sqlite.walOf(file)) || journal.toFile().length() > 0) {
            throw new BadInputException(
                    "Cannot write %s: another program has it open, or left changes in %s. Close it there, or open and close it once.",
                    file, Files.exists(Sqlite.walOf(file)) ? Sqlite.walOf(file) : journal);
        }
    }

    private void writeTo(Path temp) throws IOException {
        List<?> version = versionOf(file);
        if (isDatabase(file)) {
            try (OutputStream copy = Files.newOutputStream(temp)) {
                Files.copy(file, copy);
            }
        }
        try (Connection database = Sqlite.forWriting(temp)) {
            database.setAutoCommit(false);
            addTo(database);
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e);
        }
        requireClosed(file);
        if (!versionOf(file).equals(version)) {
            throw new BadInputException(
                    "Cannot write %s: another program changed it meanwhile. Write its layers one at a time.", file);
        }
    }

    /** A value that changes whenever the file does. */
    private static List<?> versionOf(Path file) throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return Arrays.asList(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
    }

    private static boolean isDatabase(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream start = Files.newInputStream(file)) {
            return new String(start.readNBytes(Sqlite.MAGIC_NUMBER.length()), StandardCharsets.ISO_8859_1)
                    .equals(Sqlite.MAGIC_NUMBER);
        }
    }

    private void addTo(Connection database) throws SQLException, IOException {
        Catalog catalog = new Catalog(database);
        replaces = catalog.hasFeatures(table);
        if (replaces) {
            catalog.remove(table);
        } else if (catalog.has(table)) {
            throw new BadInputException(
                    "Cannot write %s: its table %s holds a raster or other data that would be lost. Name another layer, as in %s#result.",
                    file, table, file.getFileName());
        }
        otherLayers = catalog.layers();
        int srsId = catalog.srsIdOf(layer.getSchema().getCoordinateReferenceSystem());
        GeometrySummary geometries = GeometrySummary.of(layer);
        FeatureTable features = new FeatureTable(layer, table);
        catalog.add(table, features.create(database, geometries.type()), geometries, srsId);
        features.fill(database, srsId);
    }
}
