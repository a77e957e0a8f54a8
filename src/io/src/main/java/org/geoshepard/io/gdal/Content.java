package org.geoshepard.io.gdal;

/** What a file holds, which decides how it is converted. */
public enum Content {
    RASTER,
    FEATURES,
    /** Rows whose coordinates are ordinary columns, as in a spreadsheet. */
    TABLE
}
