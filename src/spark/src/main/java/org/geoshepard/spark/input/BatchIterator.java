package org.geoshepard.spark.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.geoshepard.core.BadInputException;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.jspecify.annotations.Nullable;

/** Reads files lazily, batch by batch. A file that cannot be read yields a last batch that holds the error. */
final class BatchIterator implements Iterator<RowBatch>, AutoCloseable {

    private final Iterator<InputFile> files;
    private final ReadOptions options;
    private final HadoopFiles fs;
    private @Nullable InputFile file;
    private @Nullable PointReader reader;
    private @Nullable RowBatch next;

    BatchIterator(Iterator<InputFile> files, ReadOptions options, HadoopFiles fs) {
        GeoToolsStartup.await();
        this.files = files;
        this.options = options;
        this.fs = fs;
    }

    @Override
    public boolean hasNext() {
        while (next == null && (reader != null || files.hasNext())) {
            try {
                advance();
            } catch (BadInputException e) {
                close();
                next = RowBatch.failed(Objects.requireNonNull(file), e);
            }
        }
        return next != null;
    }

    private void advance() {
        if (reader == null) {
            file = files.next();
            reader = PointReader.open(file, options, fs);
        }
        reader.next()
                .ifPresentOrElse(
                        chunk -> next = RowBatch.of(Objects.requireNonNull(file), chunk, options), this::close);
    }

    @Override
    public RowBatch next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        RowBatch batch = Objects.requireNonNull(next);
        next = null;
        return batch;
    }

    /** Closes the file that is being read. */
    @Override
    public void close() {
        PointReader current = reader;
        reader = null;
        if (current != null) {
            try {
                current.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
