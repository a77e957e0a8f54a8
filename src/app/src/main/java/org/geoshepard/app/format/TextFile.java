package org.geoshepard.app.format;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.core.BadInputException;

/**
 * A text file in UTF-8, UTF-16 or a legacy code page, read in one pass so that it may be a pipe.
 *
 * @param head the start of the text, from which to tell its layout
 * @param reader the whole text, without a byte-order mark
 */
record TextFile(Path path, String head, Reader reader) implements Closeable {

    private static final int HEAD_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static TextFile open(Path path) throws IOException {
        InputStream file = Files.newInputStream(path);
        try {
            byte[] start = file.readNBytes(HEAD_BYTES);
            Charset charset = charsetOf(start);
            String head = new String(start, charset);
            if (head.indexOf('\0') >= 0) {
                throw new BadInputException("%s is not text. Give a CSV, XYZ or GeoJSON file.", path);
            }
            Reader reader =
                    new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(start), file), charset);
            int mark = !head.isEmpty() && head.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
            return new TextFile(path, head.substring((int) reader.skip(mark)), reader);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Digits and separators are the same in all legacy code pages, so one of them can stand for all. */
    private static Charset charsetOf(byte[] start) {
        if (start.length >= 2) {
            if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        boolean isUtf8 = !strict.decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
