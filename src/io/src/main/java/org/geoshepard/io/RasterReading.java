package org.geoshepard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.Batch;
import org.geoshepard.io.file.FileAccess;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.UndecodableRasterException;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.gdal.Content;
import org.geoshepard.io.gdal.ForeignFormat;
import org.geoshepard.io.raster.Confinement;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Mosaic;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.raster.Sidecars;
import org.geoshepard.io.tiff.TiffMask;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.coverage.grid.GridCoverage2D;

/** One call to read rasters: the files that it opens, with one memory limit for all, and their notes and warnings. */
final class RasterReading {

    private final FileAccess access;
    private final RasterFiles.Converter converter;
    private final Monitor monitor;
    private final Batch batch = new Batch();
    private final List<Source> sources = new ArrayList<>();

    /** The real paths of the VRTs that are being read, each a source of the one before. */
    private final Set<Path> enclosing = new HashSet<>();

    RasterReading(FileAccess access, RasterFiles.Converter converter, Monitor monitor) {
        this.access = access;
        this.converter = converter;
        this.monitor = monitor;
    }

    GridCoverage2D read(List<Path> files) {
        List<FileRaster> tiles = files.stream()
                .map(file -> readOrConvert(file, Confinement.around(file, access), false)
                        .scaled())
                .toList();
        FileRaster raster =
                tiles.size() == 1 ? tiles.get(0) : Mosaic.of(files, tiles, newSource(Path.of("The mosaic")));
        GridCoverage2D coverage = raster.toCoverage();
        Source.report(sources, monitor);
        return coverage;
    }

    private FileRaster readOrConvert(Path file, Confinement confinement, boolean needsStoredValues) {
        try {
            return read(file, confinement, needsStoredValues);
        } catch (UndecodableRasterException e) {
            if (!e.file().equals(file)) {
                throw e;
            }
            // GDAL would follow any URL in a VRT that this one names.
            collectFiles(file, confinement, new HashSet<>());
            Path converted = converter.toGeoTiff(e);
            return read(converted, Confinement.around(converted, access), needsStoredValues);
        }
    }

    private FileRaster read(Path file, Confinement confinement, boolean needsStoredValues) {
        Source source = newSource(file);
        RasterContext context =
                new RasterContext(confinement, needsStoredValues, named -> readSource(named, file, confinement));
        try (FileInput input = new FileInput(source)) {
            FileRaster raster = readerOf(input).read(input, context);
            Optional<Path> mask = raster.isMasked()
                    ? Optional.empty()
                    : context.sidecarsOf(source).mask();
            if (mask.isPresent()) {
                TiffMask.applyExternal(newSource(mask.get()), raster);
            }
            return raster.withVerticalUnit();
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    private static Format.ReadsRasters readerOf(FileInput input) throws IOException {
        Path file = input.source().path();
        if (!Files.isDirectory(file) && Formats.detect(input).orElse(null) instanceof Format.ReadsRasters reader) {
            return reader;
        }
        ForeignFormat.reject(file, Content.RASTER);
        if (Files.isDirectory(file)) {
            throw Formats.unsupported(file, "is a folder", GridCoverage2D.class);
        }
        throw new UndecodableRasterException(
                file, "is not a readable raster. Supported formats: " + Formats.namesOf(GridCoverage2D.class));
    }

    private FileRaster readSource(Path named, Path vrt, Confinement confinement) {
        Path key = realPathOf(vrt);
        if (!enclosing.add(key)) {
            throw new BadInputException("%s is a source of itself. Build it again from its tiles alone.", vrt);
        }
        if (enclosing.size() > Setting.MAX_NESTING.get()) {
            throw FileErrors.tooDeep(vrt.toString());
        }
        try {
            return readOrConvert(named, confinement, true);
        } finally {
            enclosing.remove(key);
        }
    }

    /** Adds the real paths of a raster, its sidecars and its sources. It fails at a name that would not be read. */
    static void collectFiles(Path file, Confinement confinement, Set<Path> found) {
        if (!Files.isRegularFile(file) || !found.add(realPathOf(file))) {
            return;
        }
        Sidecars.allOf(file).forEach(sidecar -> found.add(realPathOf(sidecar)));
        List<Path> named;
        try (FileInput input = new FileInput(new Source(file))) {
            named = Formats.detect(input).orElse(null) instanceof Format.ReadsRasters reader
                    ? reader.filesNamedBy(input, confinement)
                    : List.of();
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
        named.forEach(each -> collectFiles(each, confinement, found));
    }

    private static Path realPathOf(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    private Source newSource(Path file) {
        Source source = new Source(file, monitor, batch);
        sources.add(source);
        return source;
    }
}
