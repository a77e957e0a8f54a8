package org.geoshepard.spark.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.Formats;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.las.LasFormat;
import org.geoshepard.io.las.LasReader;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.LocalCopy;
import org.geoshepard.spark.runtime.NoteMonitor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Reads a local copy of a file with the io module: LAS and LAZ in chunks, and any other format whole. */
final class LocalPointReader implements PointReader {

    private final LocalCopy copy;
    private final boolean isLas;
    private final String part;
    private @Nullable BinaryFile bytes;
    private @Nullable LasReader las;
    private boolean isAtEnd;

    LocalPointReader(InputFile file, HadoopFiles fs) {
        this.copy = new LocalCopy(file.path(), fs);
        this.isLas = InputFile.isPointCloud(file.path());
        this.part = file.part();
    }

    @Override
    public Optional<Chunk> next() {
        if (isAtEnd) {
            return Optional.empty();
        }
        Chunk read = copy.read(isLas ? this::nextLasChunk : this::readWhole);
        return Optional.of(new Chunk(
                read.layer(),
                read.filteredOut(),
                read.notes().stream().map(copy::withOriginalName).toList()));
    }

    private Chunk readWhole(Path file) {
        isAtEnd = true;
        List<String> notes = new ArrayList<>();
        return new Chunk(FeatureFiles.read(file, part, new NoteMonitor(notes::add)), 0, notes);
    }

    private Chunk nextLasChunk(Path file) throws IOException {
        if (las == null) {
            bytes = BinaryFile.open(new Source(file));
            las = new LasReader(bytes, part);
        }
        long before = las.skipped();
        Source source = new Source(file);
        SimpleFeatureCollection layer = las.next(CHUNK_SIZE, source).get();
        isAtEnd = las.isAtEnd();
        return new Chunk(layer, las.skipped() - before, source.notes());
    }

    @Override
    public void close() throws IOException {
        try (copy) {
            if (bytes != null) {
                bytes.close();
            }
        }
    }
}
