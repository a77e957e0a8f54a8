package org.geoshepard.io.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.gdal.UndecodableFeaturesException;
import org.geoshepard.io.table.Geometries;
import org.geoshepard.io.table.LayerCrs;
import org.geoshepard.io.table.Table;
import org.geoshepard.io.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** Reads a Shapefile: its shapes from the .shp, in the order of the .shx, with attributes from the .dbf and a CRS from the .prj. */
final class ShapefileReader {

    private interface Components {
        /** The content of the component file with this extension, if there is one. */
        Optional<byte[]> read(String extension) throws IOException;
    }

    private static final String SHP = ".shp";
    private static final int HEADER_BYTES = 100;
    /** A record's number and length, or an index entry's offset and length. Offsets and lengths are in 16-bit words. */
    private static final int RECORD_HEADER_BYTES = 8;

    private ShapefileReader() {}

    static Supplier<Table> read(Source source, String layer) throws IOException {
        source.chooseLayer(List.of(FileNames.stemOf(source.path())), layer);
        return read(source, extension -> {
            Optional<Path> file = FileNames.sidecarOf(source.path(), extension);
            if (extension.equals(SHP) && !FileNames.hasExtension(source.path().toString(), List.of(".shx"))) {
                file = Optional.of(source.path());
            }
            return file.isEmpty() ? Optional.empty() : Optional.of(source.readAll(Files.newInputStream(file.get())));
        });
    }

    /** Nothing is extracted to disk, so entry names cannot cause path traversal. */
    static Supplier<Table> readZipped(Source source, String layer) throws IOException {
        try (ZipFile zip = new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.getName().matches("(.*/)?\\._.*"))
                    .toList();
            String stem = chooseStem(source, entries, layer);
            return read(source, extension -> {
                for (ZipEntry entry : entries) {
                    if (entry.getName().equalsIgnoreCase(stem + extension)) {
                        return Optional.of(extract(source, zip, entry));
                    }
                }
                return Optional.empty();
            });
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw source.corrupt("the zip cannot be extracted, or needs a password");
        }
    }

    /** A layer is identified by its name, or by its path in the zip where two share a name. */
    private static String chooseStem(Source source, List<? extends ZipEntry> entries, String layer) {
        List<String> stems = entries.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(SHP))
                .map(name -> name.substring(0, name.length() - SHP.length()))
                .toList();
        if (stems.isEmpty()) {
            throw new UndecodableFeaturesException(source.path(), "is a zip or a workbook with no Shapefile in it");
        }
        List<String> names = stems.stream()
                .map(stem -> stem.substring(stem.lastIndexOf('/') + 1))
                .toList();
        List<String> layers = Set.copyOf(names).size() == names.size() ? names : stems;
        return stems.get(layers.indexOf(source.chooseLayer(layers, layer)));
    }

    private static byte[] extract(Source source, ZipFile zip, ZipEntry entry) throws IOException {
        byte[] bytes = source.readAll(zip.getInputStream(entry));
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
            throw source.corrupt("the checksum of " + entry.getName() + " is wrong");
        }
        return bytes;
    }

    private static Supplier<Table> read(Source source, Components components) throws IOException {
        ByteBuffer shapes =
                ByteBuffer.wrap(components.read(SHP).orElseThrow(() -> source.corrupt("its .shp file is missing")));
        Optional<ByteBuffer> index = components.read(".shx").map(ByteBuffer::wrap);
        String codePage = textOf(components, ".cpg");
        Optional<byte[]> attributes = components.read(".dbf");
        if (attributes.isEmpty()) {
            source.note("%s has no .dbf file, and so no attributes.", source.path());
        }
        TableBuilder table = new TableBuilder(source);
        try {
            int[] offsets = index.isPresent() ? offsetsFromIndex(index.get()) : offsetsByScan(shapes);
            DbaseTable rows = attributes
                    .map(bytes -> new DbaseTable(source, bytes, codePage))
                    .orElse(null);
            fill(table, source, shapes, offsets, rows);
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw source.corrupt("feature " + (table.size() + 1) + " or the header of one of its files cannot be read");
        }
        String crs = textOf(components, ".prj");
        return () -> table.build(LayerCrs.parse(source, crs));
    }

    private static void fill(
            TableBuilder table, Source source, ByteBuffer shapes, int[] offsets, @Nullable DbaseTable rows) {
        if (rows != null && rows.size() != offsets.length) {
            throw source.corrupt(
                    "it has " + offsets.length + " shapes, but its .dbf file has " + rows.size() + " records");
        }
        if (rows != null) {
            rows.declareFields(table);
        }
        for (int row = 0; row < offsets.length; row++) {
            if (rows == null || !rows.isDeleted(row)) {
                ByteBuffer record = shapes.slice(offsets[row] + RECORD_HEADER_BYTES, bytesAt(shapes, offsets[row] + 4));
                source.requireRoomFor((long) record.limit() / (2 * Double.BYTES) * Geometries.BYTES_PER_VERTEX);
                if (rows != null) {
                    rows.copyRow(row, table);
                }
                table.endRow(ShapeRecord.decode(source.path(), record.order(ByteOrder.LITTLE_ENDIAN)));
            }
        }
        if (table.size() < offsets.length) {
            source.count("deletedFeatures", offsets.length - table.size());
            source.note(
                    "Skipped features of %s that are marked as deleted: %,d.",
                    source.path(), offsets.length - table.size());
        }
    }

    /** Editing leaves gaps between records and changes their order, which only the index shows. */
    private static int[] offsetsFromIndex(ByteBuffer index) {
        return IntStream.iterate(
                        HEADER_BYTES,
                        position -> position < bytesAt(index, 24),
                        position -> position + RECORD_HEADER_BYTES)
                .map(position -> bytesAt(index, position))
                .toArray();
    }

    private static int[] offsetsByScan(ByteBuffer shapes) {
        return IntStream.iterate(
                        HEADER_BYTES,
                        position -> position < bytesAt(shapes, 24),
                        position -> Math.addExact(position + RECORD_HEADER_BYTES, bytesAt(shapes, position + 4)))
                .toArray();
    }

    private static int bytesAt(ByteBuffer file, int position) {
        return Math.toIntExact(2 * Integer.toUnsignedLong(file.getInt(position)));
    }

    private static String textOf(Components components, String extension) throws IOException {
        return components.read(extension).map(TextFile::decode).orElse("");
    }
}
