package org.geoshepard.io.ascii;

import java.io.IOException;
import java.io.Reader;

/** Steps through the words of a text, which white space parts, without making a string of each. */
final class Tokenizer {

    /** A word is cut to this length. No double takes that many letters to write out in full. */
    static final int LONGEST = 1200;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int at;
    private int filled;
    private final char[] letters = new char[LONGEST];
    private int length;
    private char previous;
    private int line = 1;

    Tokenizer(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next word, if there is one. */
    boolean next() throws IOException {
        length = 0;
        while (at < filled || refill()) {
            char letter = buffer[at];
            // Control characters count as space, for the Ctrl-Z that ends some old files.
            if (letter > ' ' && letter != '\u00A0') {
                if (length < LONGEST) {
                    letters[length++] = letter;
                }
            } else if (length > 0) {
                return true;
            } else if (letter == '\r' || (letter == '\n' && previous != '\r')) {
                line++;
            }
            previous = letter;
            at++;
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }

    /** The word is the first {@link #length} of these. */
    char[] letters() {
        return letters;
    }

    int length() {
        return length;
    }

    String text() {
        return new String(letters, 0, length);
    }

    int line() {
        return line;
    }
}
