package org.geoshepard.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;

/** A task that GeoShepard and its peers each do as a whole process, from a file to a file. */
interface Workload {

    String title();

    /** Writes the input files. */
    void write(Path folder) throws IOException;

    /** The arguments of {@code shepard}, without the output. */
    String arguments();

    /** The peer that GeoShepard's targets refer to comes first. */
    List<Program> peers();

    /** The column heading for {@link #score}. */
    String scoreName();

    /** A measure of the quality of a result. */
    double score(GridCoverage2D result);
}
