package org.geoshepard.io.format;

import java.io.IOException;
import java.util.regex.Pattern;

/** How the files of a format begin. Extensions are unreliable: text has dozens, and an upload may have none. */
public record Signature(Kind kind, Pattern start) {

    /** In the order in which detection tries them. */
    public enum Kind {
        FILE_NAME,
        MAGIC_NUMBER,
        TEXT,
        ANY_TEXT
    }

    /** A regular expression for the first bytes, read as ISO 8859-1. It sees {@value FileInput#MAGIC_BYTES} of them. */
    public static Signature magicNumber(String regex) {
        return new Signature(Kind.MAGIC_NUMBER, Pattern.compile(regex));
    }

    /** A regular expression for the name, for a format that has no header. */
    public static Signature fileName(String regex) {
        return new Signature(Kind.FILE_NAME, Pattern.compile(regex));
    }

    /** A regular expression for the start of the decoded text. */
    public static Signature text(String regex) {
        return new Signature(Kind.TEXT, Pattern.compile(regex));
    }

    /** For the one format that takes all text that no other format matches. */
    public static Signature anyText() {
        return new Signature(Kind.ANY_TEXT, Pattern.compile(""));
    }

    public boolean isText() {
        return kind == Kind.TEXT || kind == Kind.ANY_TEXT;
    }

    public boolean matches(FileInput input) throws IOException {
        return switch (kind) {
            case FILE_NAME ->
                start.matcher(String.valueOf(input.source().path().getFileName()))
                        .matches();
            case MAGIC_NUMBER -> start.matcher(input.magicNumber()).lookingAt();
            case TEXT, ANY_TEXT ->
                input.isText() && start.matcher(input.text().head()).lookingAt();
        };
    }
}
