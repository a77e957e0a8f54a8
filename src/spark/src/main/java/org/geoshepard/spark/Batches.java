package org.geoshepard.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** The batches of some files, read as they are asked for. A file that cannot be read ends in a batch that says why. */
final class Batches implements Iterator<RowBatch>, AutoCloseable {

    private final Iterator<InputFile> files;
    private final DemRequest request;
    private final HadoopFiles disk;
    private String name = "";
    private @Nullable PointFile open;
    private @Nullable RowBatch next;

    Batches(Iterator<InputFile> files, DemRequest request, HadoopFiles disk) {
        GeoToolsStart.await();
        this.files = files;
        this.request = request;
        this.disk = disk;
    }

    @Override
    public boolean hasNext() {
        while (next == null && (open != null || files.hasNext())) {
            try {
                advance();
            } catch (BadInputException e) {
                close();
                next = RowBatch.failed(name, e);
            }
        }
        return next != null;
    }

    private void advance() {
        if (open == null) {
            InputFile file = files.next();
            name = HadoopFiles.nameOf(file.path());
            open = PointFile.open(file, request, disk);
        }
        open.next().ifPresentOrElse(portion -> next = RowBatch.of(name, portion, request), this::close);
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
        PointFile file = open;
        open = null;
        if (file != null) {
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
