package org.geoshepard.io.file;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A text file in UTF-8, UTF-16 or a legacy code page, read in one pass so that it may be a pipe.
 *
 * @param source the file, and the memory that reading it may take
 * @param head the start of the text, from which its format and dialect are detected
 * @param reader the whole text, without a byte-order mark
 */
public record TextFile(Source source, String head, Reader reader) implements Closeable {

    private static final int HEAD_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    public static TextFile open(Source source) throws IOException {
        InputStream file = Files.newInputStream(source.path());
        try {
            byte[] start = file.readNBytes(HEAD_BYTES);
            Charset charset = charsetOf(start);
            String head = new String(start, charset);

            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), file) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    source.stopIfCancelled();
                    return super.read(buffer, offset, length);
                }
            };
            Reader reader = new InputStreamReader(whole, charset);
            int bomLength = !head.isEmpty() && head.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
            return new TextFile(source, head.substring((int) reader.skip(bomLength)), reader);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The whole text of a small file, such as a sidecar, without surrounding whitespace. */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replace(String.valueOf(BYTE_ORDER_MARK), "")
                .strip();
    }

    /** Digits and separators are the same in all legacy code pages, so any one of them will do. */
    private static Charset charsetOf(byte[] start) {
        if (start.length >= 2) {
            if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return Utf8OrLegacy.INSTANCE;
    }

    /** Whether the head has a NUL character, which no text format allows. */
    public boolean isBinary() {
        return head.indexOf('\0') >= 0;
    }

    /** Whether the head may end before the file does. A character takes up to four bytes. */
    public boolean isLongerThanHead() {
        return head.length() >= HEAD_BYTES / 4;
    }

    public Path path() {
        return source.path();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
