package org.geoshepard.io.flag;

import java.io.File;
import java.nio.file.Path;

/**
 * A file on the command line.
 *
 * @param part what follows a #, such as a layer or the classes of a point cloud; empty if there is none
 */
public record FileArgument(Path file, String part) {

    /** The name of standard input. */
    static final String DASH = "-";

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
        // The name of a subdataset may have a slash, but after a folder that continues the path.
        boolean isPlural = (new File(name).isDirectory() || Glob.isPattern(name)) && text.indexOf('/', mark) < 0;
        return name.equals(DASH) || new File(name).isFile() || isPlural ? mark : text.length();
    }
}
