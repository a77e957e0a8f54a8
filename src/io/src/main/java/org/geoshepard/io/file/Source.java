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
 * A file that is being read: the memory that it has claimed, and what the user should be told of it. Readers claim memory
 * before they allocate it, so that neither a false header nor a highly packed file can fill the heap.
 */
public final class Source {

    private final Path path;
    private final long limit = (long) Setting.MAX_UNPACKED_MB.get() << 20;
    private final List<String> notes = new ArrayList<>();
    private final Monitor monitor;
    private final String what;
    private long claimed;

    public Source(Path path) {
        this(path, Monitor.NONE);
    }

    /** The monitor is asked for the memory too, and can cancel the reading from any of its threads. */
    public Source(Path path, Monitor monitor) {
        this.path = path;
        this.monitor = monitor;
        this.what = "the content of " + path.getFileName();
    }

    public Path path() {
        return path;
    }

    /** Claims memory until the reading ends. */
    public void claim(long bytes) {
        requireRoomFor(bytes);
        monitor.claim(bytes, what);
        claimed += bytes;
    }

    public void stopIfCancelled() {
        monitor.stopIfCancelled();
    }

    /** Fails unless this much is free for a while, beside what is claimed. */
    public void requireRoomFor(long bytes) {
        stopIfCancelled();
        if (bytes > limit - claimed) {
            throw new BadInputException(
                    "%s unpacks to at least %,.0f MB, and the limit is %,d MB. Split or thin it, or raise %s, which is half of the heap (-Xmx) unless it is set.",
                    path,
                    Math.ceil(((double) claimed + bytes) / (1 << 20)),
                    limit >> 20,
                    Setting.MAX_UNPACKED_MB.key());
        }
    }

    /** Reads and closes a stream, such as an entry of a zip, whose length cannot be trusted. */
    public byte[] readAll(InputStream stream) throws IOException {
        try (stream) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] chunk = new byte[1 << 16];
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                if (all.size() > Integer.MAX_VALUE - 2 * chunk.length) {
                    throw new BadInputException("%s has a part of over 2 GB. Split it.", path);
                }
                claim(count);
                requireRoomFor(2L * all.size()); // For the copies made in growing.
                all.write(chunk, 0, count);
            }
            return all.toByteArray();
        }
    }

    /** Picks the layer that was asked for, in any letter case, or the only one if none was. */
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

    /** Keeps a sentence for the user, given as a {@link String#format} template. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be another dependency.
    public void note(String template, Object... arguments) {
        notes.add(String.format(Locale.ROOT, template, arguments));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The refusal of a binary file that contradicts itself. */
    public BadInputException damaged(String cause) {
        return new BadInputException("%s is damaged or cut short: %s. Copy or export it again.", path, cause);
    }
}
