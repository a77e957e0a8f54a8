package org.geoshepard.wps.internal.runtime;

/** The peak heap use, in bytes, of the parts of a job. The figures are estimates, rounded up. */
public final class MemoryEstimates {
    /** A vertex in the arrays that a layer is read into, with the copy made as they grow. */
    public static final int VERTEX = 56;

    /** A sample while it is sorted and indexed. */
    public static final int SAMPLE = 80;

    /** What its error or its covariate adds to that, with the copies made as they are collected, sorted and merged. */
    public static final int SAMPLE_COLUMN = 56;

    /** A cell of a result, with room to encode it. */
    public static final int CELL = 6;

    /** A cell of an input raster: as given, as our copy, and in a result of the same size. */
    public static final int INPUT_CELL = 14;

    /** The same in the drainage process that needs most. */
    public static final int DRAINAGE_CELL = 32;

    /** A feature that is held as an object, with the copy that carries its results. */
    public static final int FEATURE = 600;

    public static final int ATTRIBUTE = 64;

    /** A vertex of such a feature, with the copies and indexes that JTS makes of it. */
    public static final int FEATURE_VERTEX = 200;

    private MemoryEstimates() {}
}
