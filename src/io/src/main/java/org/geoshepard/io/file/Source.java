package org.geoshepard.io.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.Setting;

/**
 * A file that is being read, with the memory reserved for it and the notes for the user. Readers reserve memory before they
 * allocate it, so that neither a corrupt header nor a highly compressed file can exhaust the heap.
 */
public final class Source {

    private final Path path;
    private final long limit = (long) Setting.MAX_UNPACKED_MB.get() << 20;
    private final List<String> notes = new ArrayList<>();
    private final Monitor monitor;
    private final String description;
    private long reserved;

    public Source(Path path) {
        this(path, Monitor.NONE);
    }

    /** The monitor is asked for the memory too, and can cancel the read on any of its threads. */
    public Source(Path path, Monitor monitor) {
        this.path = path;
        this.monitor = monitor;
        this.description = "the content of " + path.getFileName();
    }

    public Path path() {
        return path;
    }

    /** Reserves memory until the read ends. */
    public void reserve(long bytes) {
        requireRoomFor(bytes);
        monitor.claim(bytes, description);
        reserved += bytes;
    }

    public void stopIfCancelled() {
        monitor.stopIfCancelled();
    }

    /** Fails unless a temporary allocation of this size fits under the limit, on top of what is reserved. */
    public void requireRoomFor(long bytes) {
        stopIfCancelled();
        if (bytes > limit - reserved) {
            throw new BadInputException(
                    "%s unpacks to at least %,.0f MB, and the limit is %,d MB. Split or thin it, or raise %s, which is half of the heap (-Xmx) by default.",
                    path,
                    Math.ceil(((double) reserved + bytes) / (1 << 20)),
                    limit >> 20,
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
        notes.add(String.format(Locale.ROOT, template, arguments));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The error for a binary file with inconsistent content. */
    public BadInputException corrupt(String cause) {
        return new BadInputException("%s is corrupt or truncated: %s. Copy or export it again.", path, cause);
    }
}
