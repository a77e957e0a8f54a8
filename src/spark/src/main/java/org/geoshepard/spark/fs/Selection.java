package org.geoshepard.spark.fs;

import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;

/** A path and the part after its {@code #}: a layer name or point classes, or empty for the default. */
public record Selection(Path path, String part) {

    /** Parses a user's text, in which a {@code #} may also belong to a file name, and qualifies the path. */
    public static Selection resolve(String text, HadoopFiles fs) {
        if (text.equals("-")) {
            throw new BadInputException("Executors cannot read standard input. Give a file instead of -.");
        }
        int mark = text.lastIndexOf('#');
        boolean hasPart = mark > 0
                && text.indexOf('/', mark) < 0
                && fs.status(new Path(text)).isEmpty();
        Selection given = hasPart ? parse(text) : new Selection(new Path(text), "");
        return new Selection(fs.qualified(given.path), given.part);
    }

    /** The inverse of {@link #text}. */
    public static Selection parse(String text) {
        int mark = text.lastIndexOf('#');
        return new Selection(new Path(text.substring(0, mark)), text.substring(mark + 1));
    }

    public String text() {
        return path + "#" + part;
    }
}
