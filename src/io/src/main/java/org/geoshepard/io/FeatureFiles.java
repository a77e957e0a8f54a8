package org.geoshepard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.Batch;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.io.gdal.Content;
import org.geoshepard.io.gdal.ForeignFormat;
import org.geoshepard.io.gdal.UndecodableFeaturesException;
import org.geoshepard.io.table.Table;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads vector files in any supported format. */
public final class FeatureFiles {

    /** A file, and how to read it. */
    public record Request(Path file, OpenOptions options) {}

    /** The supplier runs on the caller's thread, even after a read in the background. */
    private record Parsed(Source source, Supplier<Table> table) {}

    private static final Map<List<Request>, CompletableFuture<List<Parsed>>> READ_AHEAD = new ConcurrentHashMap<>();

    private FeatureFiles() {}

    /** Starts reading in the background. The next read of the same list gets the result, or the exception. */
    public static void readAhead(List<Request> requests) {
        READ_AHEAD.put(List.copyOf(requests), CompletableFuture.supplyAsync(() -> parseAll(requests, Monitor.NONE)));
    }

    /** Reads the only layer of a file, or the ground points of a point cloud. */
    public static SimpleFeatureCollection read(Path file) {
        return read(file, "", Monitor.NONE);
    }

    /** Reads a {@linkplain OpenOptions#part part} of a file. */
    public static SimpleFeatureCollection read(Path file, String part, Monitor monitor) {
        return read(file, OpenOptions.DEFAULT.withPart(part), monitor);
    }

    /** The monitor is asked for memory, and notified of anything that is skipped. */
    public static SimpleFeatureCollection read(Path file, OpenOptions options, Monitor monitor) {
        return readAll(List.of(new Request(file, options)), monitor).get(0);
    }

    /**
     * Reads files in parallel, under one memory limit, and returns their layers in order. Of several failures, the one in the
     * first file is thrown.
     */
    public static List<SimpleFeatureCollection> readAll(List<Request> requests, Monitor monitor) {
        CompletableFuture<List<Parsed>> started = READ_AHEAD.remove(requests);
        List<Parsed> parsed = started == null ? parseAll(requests, monitor) : join(started);
        for (Request request : requests) {
            if (!request.options.columns().isEmpty()
                    && !parsed.get(0).source.batch().hasUsedColumns()) {
                throw unusedColumns(request.file.toString());
            }
        }
        List<SimpleFeatureCollection> layers = parsed.stream()
                .<SimpleFeatureCollection>map(file -> file.table.get())
                .toList();
        Source.report(parsed.stream().map(Parsed::source).toList(), monitor);
        return layers;
    }

    /**
     * Reads one file of a set that is read elsewhere too. Its notices stay in the source, and the caller must see to it that some
     * file {@linkplain Batch#hasUsedColumns uses the columns}.
     */
    public static SimpleFeatureCollection read(Source source, OpenOptions options) {
        return parse(source, options).table.get();
    }

    /** The error for columns that no file had a use for. */
    public static BadInputException unusedColumns(String firstFile) {
        return new BadInputException(
                "--columns is for text without a header, but %s has another format, or a header that says otherwise. Omit --columns, or remove the header.",
                firstFile);
    }

    private static List<Parsed> parseAll(List<Request> requests, Monitor monitor) {
        Batch batch = new Batch(requests.size());
        if (requests.size() == 1) {
            return List.of(parse(requests.get(0), monitor, batch));
        }
        // Only the calling thread may use the monitor, so the others get one that tells them when to stop.
        AtomicBoolean isOver = new AtomicBoolean();
        Monitor forWorkers = new Monitor() {
            @Override
            public boolean isCancelled() {
                return isOver.get();
            }
        };
        ExecutorService workers = Executors.newFixedThreadPool(Setting.THREADS.get());
        try {
            List<CompletableFuture<Parsed>> started = requests.stream()
                    .map(request -> CompletableFuture.supplyAsync(() -> parse(request, forWorkers, batch), workers))
                    .toList();
            List<Parsed> parsed = new ArrayList<>();
            for (CompletableFuture<Parsed> next : started) {
                monitor.stopIfCancelled();
                Parsed file = join(next);
                monitor.claim(file.source.reserved(), "the content of " + requests.size() + " files");
                parsed.add(file);
            }
            return parsed;
        } finally {
            isOver.set(true);
            workers.shutdownNow();
        }
    }

    private static <T> T join(CompletableFuture<T> started) {
        try {
            return started.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Parsed parse(Request request, Monitor monitor, Batch batch) {
        return parse(new Source(request.file, monitor, batch), request.options);
    }

    private static Parsed parse(Source source, OpenOptions options) {
        Path file = source.path();
        String part = options.part();
        try (FileInput input = open(source)) {
            Format format = Formats.detect(input).orElseThrow(() -> unknownFormat(file));
            if (!format.hasParts() && !part.isEmpty()) {
                throw new BadInputException("%s has no layers or classes to choose from. Omit #%s.", file, part);
            }
            if (!(format instanceof Format.ReadsFeatures reader)) {
                throw Formats.unsupported(file, "is a raster, but features are needed", SimpleFeatureCollection.class);
            }
            return new Parsed(input.source(), reader.read(input, options));
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    private static BadInputException unknownFormat(Path file) {
        String unpacked = file.toString().replaceFirst("(?i)\\.gz$", "");
        return !unpacked.equals(file.toString())
                        && Formats.byExtension(unpacked).isPresent()
                ? new BadInputException(
                        "%s is compressed. Unpack it with: gunzip -k %s", file, FileNames.inCommand(file))
                : new UndecodableFeaturesException(file, "is not text or any other supported format");
    }

    private static FileInput open(Source source) throws IOException {
        ForeignFormat.reject(source.path(), Content.FEATURES);
        if (Files.isDirectory(source.path())) {
            throw Formats.unsupported(source.path(), "is a folder", SimpleFeatureCollection.class);
        }
        return new FileInput(source);
    }
}
