package org.geoshepard.io.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.Setting;

/**
 * A file that is being read, with the memory reserved for it and the notices for the user. Readers reserve memory before they
 * allocate it, so that neither a corrupt header nor a highly compressed file can exhaust the heap.
 */
public final class Source {

    private final Path path;
    private final Batch batch;
    private final List<Notice> notices = new ArrayList<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Monitor monitor;
    private final String description;
    private long reserved;

    public Source(Path path) {
        this(path, Monitor.NONE);
    }

    /** The monitor is asked for the memory too, and can cancel the read on any of its threads. */
    public Source(Path path, Monitor monitor) {
        this(path, monitor, new Batch());
    }

    /** One of several files, to all of which together the memory limit applies. */
    public Source(Path path, Monitor monitor, Batch batch) {
        this.path = path;
        this.batch = batch;
        this.monitor = monitor;
        this.description = "the content of " + path.getFileName();
    }

    public Path path() {
        return path;
    }

    public Batch batch() {
        return batch;
    }

    /** The bytes that this file has reserved. */
    public long reserved() {
        return reserved;
    }

    /** Reserves memory until the read ends. */
    public void reserve(long bytes) {
        requireRoomFor(bytes);
        monitor.claim(bytes, description);
        reserved += bytes;
        batch.reserve(bytes);
    }

    public void stopIfCancelled() {
        monitor.stopIfCancelled();
    }

    /** Fails unless a temporary allocation of this size fits under the limit, on top of what is reserved. */
    public void requireRoomFor(long bytes) {
        stopIfCancelled();
        long total = batch.reserved();
        if (bytes > batch.limit() - total) {
            throw new BadInputException(
                    "%s%s unpacks to at least %,.0f MB, and the limit is %,d MB. Split or thin it, or raise %s, which is half of the heap (-Xmx) by default.",
                    path,
                    total > reserved ? ", with the files that are read with it," : "",
                    Math.ceil(((double) total + bytes) / (1 << 20)),
                    batch.limit() >> 20,
                    Setting.MAX_UNPACKED_MB.key());
        }
    }

    /** Reads and closes a stream, such as a zip entry, whose length cannot be trusted. */
    public byte[] readAll(InputStream stream) throws IOException {
        try (stream) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] chunk = new byte[1 << 16];
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                if (all.size() > Integer.MAX_VALUE - 2 * chunk.length) {
                    throw new BadInputException("%s has a component of over 2 GB. Split it.", path);
                }
                reserve(count);
                requireRoomFor(2L * all.size()); // For the copies made as the buffer grows.
                all.write(chunk, 0, count);
            }
            return all.toByteArray();
        }
    }

    /** Picks the requested layer, ignoring case, or the only layer if none is requested. */
    public String chooseLayer(List<String> layers, String wanted) {
        List<String> matches = layers.contains(wanted)
                ? List.of(wanted)
                : layers.stream()
                        .filter(layer -> wanted.isEmpty() || layer.equalsIgnoreCase(wanted))
                        .toList();
        if (matches.size() != 1) {
            throw new BadInputException(
                    "%s has %s. Choose one of %s, as in %s#%s.",
                    path,
                    wanted.isEmpty() ? layers.size() + " layers" : "no layer \"" + wanted + "\"",
                    String.join(", ", layers),
                    path.getFileName(),
                    layers.get(0));
        }
        return matches.get(0);
    }

    /** Records a note for the user, given as a {@link String#format} template. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be another dependency.
    public void note(String template, Object... arguments) {
        notices.add(new Notice(false, template, String.format(Locale.ROOT, template, arguments)));
    }

    /** Records a warning: something that may make a result wrong. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(String template, Object... arguments) {
        notices.add(new Notice(true, template, String.format(Locale.ROOT, template, arguments)));
    }

    /** Adds to a count for the report. */
    public void count(String name, long count) {
        if (count > 0) {
            counts.merge(name, count, Long::sum);
        }
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    public List<String> notes() {
        return notices.stream()
                .filter(notice -> !notice.isWarning())
                .map(Notice::text)
                .toList();
    }

    /** Passes on the notes, warnings and counts. */
    public void report(Monitor receiver) {
        report(List.of(this), receiver);
    }

    /** Passes on the notes and warnings of several files, and summarises those that many of them share. */
    public static void report(List<Source> sources, Monitor receiver) {
        Notice.report(
                sources.stream().flatMap(source -> source.notices.stream()).toList(), receiver);
        sources.forEach(source -> source.counts.forEach(receiver::count));
    }

    /** The error for a binary file with inconsistent content. */
    public BadInputException corrupt(String cause) {
        return new BadInputException("%s is corrupt or truncated: %s. Copy or export it again.", path, cause);
    }
}
