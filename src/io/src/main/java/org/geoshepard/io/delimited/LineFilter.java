package org.geoshepard.io.delimited;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;

/** Prepares text for the parser: it stops a line that is too long, and can turn tabs into spaces. */
final class LineFilter extends Reader {

    /** Just under the parser's buffer, whose overflow would look like an unclosed quotation mark. */
    static final int MAX_LENGTH = 16_000_000;

    private final Reader text;
    private final boolean replacesTabs;
    private final Supplier<BadInputException> tooLong;
    private int lineLength;

    LineFilter(Reader text, boolean replacesTabs, Supplier<BadInputException> tooLong) {
        this.text = text;
        this.replacesTabs = replacesTabs;
        this.tooLong = tooLong;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        int end = offset + Math.max(0, count);
        int lineStart = end;
        while (lineStart > offset && buffer[lineStart - 1] != '\n' && buffer[lineStart - 1] != '\r') {
            lineStart--;
        }
        lineLength = (lineStart == offset ? lineLength : 0) + end - lineStart;
        if (lineLength > MAX_LENGTH) {
            throw tooLong.get();
        }
        if (replacesTabs) {
            for (int i = offset; i < end; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
