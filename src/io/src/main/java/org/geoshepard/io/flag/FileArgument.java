package org.geoshepard.io.flag;

import java.nio.file.Path;


import java.io.File;

/**
 * A file on the command line.
 *
 * @param part what follows a #, such as a layer or the classes of a point cloud; empty if there is none
 */
public record FileArgument(Path file, String part) {

    /** The name of standard input. */
    public static final String DASH = "-";

    public boolean isStandardInput() {
        return file.toString().equals(DASH);
    }

    /** Where the part starts, or else the length of the text. A # in the name of a file or folder starts none. */
    static int endOfName(String text) {
        int mark = text.lastIndexOf('#');
        if (mark <= 0 || new File(text).exists()) {
            return text.length();
        }
        String name = text.substring(0, mark);
        return name.equals(DASH) || new File(name).exists() || Glob.isPattern(name) ? mark : text.length();
    }
}
