package org.geoshepard.io.ascii;

import java.io.IOException;
import java.io.Reader;

/** Splits text at whitespace, without allocating a string for each token. */
final class Tokenizer {

    /** Tokens are truncated to this length, which exceeds the exact decimal expansion of any double. */
    static final int MAX_LENGTH = 1200;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private final char[] chars = new char[MAX_LENGTH];
    private int length;
    private char previous;
    private int line = 1;

    Tokenizer(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next token, if there is one. */
    boolean next() throws IOException {
        length = 0;
        while (position < limit || refill()) {
            char character = buffer[position];
            // Control characters count as whitespace, for the Ctrl-Z that ends some old files.
            if (character > ' ' && character != '\u00A0') {
                if (length < MAX_LENGTH) {
                    chars[length++] = character;
                }
            } else if (length > 0) {
                return true;
            } else if (character == '\r' || (character == '\n' && previous != '\r')) {
                line++;
            }
            previous = character;
            position++;
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = reader.read(buffer);
        return limit > 0;
    }

    /** The token is the first {@link #length} of these. */
    char[] chars() {
        return chars;
    }

    int length() {
        return length;
    }

    String text() {
        return new String(chars, 0, length);
    }

    int line() {
        return line;
    }
}
