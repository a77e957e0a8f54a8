package org.geoshepard.io.png;

import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** Small rasters, named as the processes name their results. */
final class Rasters {

    private Rasters() {}

    static CoordinateReferenceSystem crs(String code) {
        return code.equals("none") ? Crs.eastFirst(null) : CrsText.decode("test", code);
    }

    /** One row of cells. */
    static GridCoverage2D row(String name, String crs, float... cells) {
        return Coverages.of(
                name, Grid.wrap(new GridSpec(10, 40, 0.01, 0.01, cells.length, 1), cells), crs(crs), "test");
    }

    static GridCoverage2D level(GridSpec spec, String crs) {
        return Coverages.of("dem", Grid.wrap(spec, new float[spec.cellCount()]), crs(crs), "test");
    }
}
