package org.geoshepard.spark;

import org.apache.hadoop.fs.Path;

/** A path, and the layer or the classes that follow a # in it. The part is empty for the default. */
record Selection(Path path, String part) {

    /** A # counts unless it is part of a name. The result means the same on every machine. */
    static Selection resolve(String text, HadoopFiles disk) {
        int mark = text.lastIndexOf('#');
        boolean hasPart = mark > 0
                && text.indexOf('/', mark) < 0
                && disk.status(new Path(text)).isEmpty();
        Selection given = hasPart ? parse(text) : new Selection(new Path(text), "");
        return new Selection(disk.qualified(given.path), given.part);
    }

    /** Reads what {@link #text} wrote. */
    static Selection parse(String text) {
        int mark = text.lastIndexOf('#');
        return new Selection(new Path(text.substring(0, mark)), text.substring(mark + 1));
    }

    String text() {
        return path + "#" + part;
    }
}
