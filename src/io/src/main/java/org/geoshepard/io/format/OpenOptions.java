package org.geoshepard.io.format;

/**
 * What the user says about how to read a vector file. Each is empty by default.
 *
 * @param part the name of a layer, or the classes of a point cloud as in {@code 2,9} or {@code all}
 * @param columns the columns of text that has no header: letters as in {@code PNEZD}, or names with commas between them
 */
public record OpenOptions(String part, String columns) {

    public static final OpenOptions DEFAULT = new OpenOptions("", "");

    public OpenOptions withPart(String other) {
        return new OpenOptions(other, columns);
    }

    public OpenOptions withColumns(String other) {
        return new OpenOptions(part, other);
    }
}
