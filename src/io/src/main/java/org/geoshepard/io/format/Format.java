package org.geoshepard.io.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.raster.Confinement;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.table.Table;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * The descriptor of a file format. It implements the nested interfaces for whatever the format can read and write.
 *
 * <p>All descriptors are created at start-up, on any thread. So a descriptor holds only constants, and first touches its
 * reader, its writer and their libraries when it is asked to read or write.
 */
public abstract class Format {

    public interface ReadsFeatures {
        /**
         * Parses the file. Starting GeoTools from two threads at once can deadlock, so all use of it is left to the supplier.
         *
         * @param options a text format has no parts
         */
        Supplier<Table> read(FileInput input, OpenOptions options) throws IOException;
    }

    public interface ReadsRasters {
        /** Reads the file with its sidecars, other than an external mask. Scaling may be left to the caller. */
        FileRaster read(FileInput input, RasterContext context) throws IOException;

        /** The files from which this one takes its cells. */
        default List<Path> filesNamedBy(FileInput input, Confinement confinement) throws IOException {
            return List.of();
        }
    }

    public interface WritesFeatures {
        /** Writes the file and its sidecars through {@link AtomicFile}. The name is for formats that name their layers. */
        void write(SimpleFeatureCollection layer, Path file, String name, Job job);

        /** Whether a file holds several layers, of which writing changes only the one with that name. */
        default boolean keepsOtherLayers() {
            return false;
        }
    }

    public interface WritesRasters {
        /** Writes the file and its sidecars through {@link AtomicFile}. */
        void write(GridCoverage2D raster, Path file, Job job);

        /** The same for a client that gets no sidecars, and takes the image to cover exactly the extent of the grid. */
        default void writeForClient(GridCoverage2D raster, Path file, Job job) {
            write(raster, file, job);
        }
    }

    private final String name;
    private final Signature signature;
    private final @Nullable String mediaType;
    private final List<String> extensions;

    /**
     * Describes a format.
     *
     * @param name as in messages and in {@code docs/formats.md}
     * @param mediaType null if the data do not fit in one file, and so cannot be sent over HTTP
     * @param extensions in lower case and with the dot, the usual one first
     */
    protected Format(String name, Signature signature, @Nullable String mediaType, String... extensions) {
        this.name = name;
        this.signature = signature;
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    public final String name() {
        return name;
    }

    public final Signature signature() {
        return signature;
    }

    public final Optional<MediaType> mediaType() {
        return mediaType == null
                ? Optional.empty()
                : Optional.of(new MediaType(mediaType, extensions.get(0), signature.isText()));
    }

    /** The extensions by which files are listed. The format of an input is detected from its content. */
    public final List<String> extensions() {
        return extensions;
    }

    /** Those of the {@link #extensions} that select this format for an output. */
    public List<String> outputExtensions() {
        return extensions;
    }

    /** Those of the {@link #extensions} that imply point data, and so can pick the tiles of a survey out of a folder. */
    public List<String> pointExtensions() {
        return List.of();
    }

    /** The extensions of the files with the same stem that the reader also opens, if they exist. */
    public List<String> sidecars() {
        return List.of();
    }

    /** Whether a part of a file can be chosen, such as a layer. */
    public boolean hasParts() {
        return !signature.isText();
    }

    /** Whether it can be read as this type of process input. */
    public final boolean reads(Class<?> type) {
        return (this instanceof ReadsFeatures && isFeatures(type)) || (this instanceof ReadsRasters && isRaster(type));
    }

    /** Whether it can hold this type of process result. */
    public final boolean writes(Class<?> type) {
        return (this instanceof WritesFeatures && isFeatures(type))
                || (this instanceof WritesRasters && isRaster(type));
    }

    private static boolean isFeatures(Class<?> type) {
        return SimpleFeatureCollection.class.isAssignableFrom(type);
    }

    private static boolean isRaster(Class<?> type) {
        return GridCoverage2D.class.isAssignableFrom(type);
    }

    @Override
    public final String toString() {
        return name;
    }
}
