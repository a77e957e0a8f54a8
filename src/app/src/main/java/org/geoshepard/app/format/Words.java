package org.geoshepard.app.format;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Steps through the words of a text, which white space parts, without making a string of each. */
final class Words {

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int at;
    private int filled;
    private char[] letters = new char[32];
    private int length;
    private int line = 1;

    Words(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next word, if there is one. */
    boolean next() throws IOException {
        length = 0;
        while (at < filled || refill()) {
            char letter = buffer[at];
            // Control characters count as space, for the Ctrl-Z that ends some old files.
            if (letter > ' ' && letter != '\u00A0') {
                if (length == letters.length) {
                    letters = Arrays.copyOf(letters, 2 * length);
                }
                letters[length++] = letter;
            } else if (length > 0) {
                return true;
            } else if (letter == '\n') {
                line++;
            }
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
