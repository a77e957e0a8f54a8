package org.geoshepard.wps.internal.sample;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DatumShift;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** The raster of a covariate, as seen from the space of a survey. It holds a copy of the cells. Threads may share it. */
final class CovariateRaster {
    /** The round-off, in cells, by which a raster that circles the globe may fail to. */
    private static final double SEAM_TOLERANCE = 0.05;

    /** In cells. It keeps round-off from putting a pole, or a sample on the edge of the raster, outside it. */
    private static final double EDGE_TOLERANCE = 1e-6;

    private final GridSpec spec;
    private final float[] cells;
    private final CoordinateReferenceSystem crs;
    private final Locator fromSpace;
    private final double period;

    /** The columns once around the globe, or 0 if the raster does not reach so far. */
    private final int columnsAround;

    private CovariateRaster(Grid grid, CoordinateReferenceSystem crs, SurveyExtent survey) {
        this.spec = grid.spec();
        this.cells = grid.cells();
        this.crs = crs;
        this.fromSpace = survey.workingCrs().to(crs);
        this.period = Crs.longitudePeriod(crs);
        double around = period / spec.cellWidth();
        boolean circles = Math.abs(around - Math.rint(around)) < SEAM_TOLERANCE && Math.rint(around) <= spec.width();
        this.columnsAround = circles ? (int) Math.rint(around) : 0;
    }

    static CovariateRaster read(GridCoverage2D coverage, Arguments arguments, SurveyExtent survey, Job job) {
        String name = CovariateInputs.RASTER.name();
        if (survey.space().isVolume()) {
            throw new BadInputException("%s cannot apply in a volume. Give covariateAttr alone.", name);
        }
        InputRaster raster =
                InputRaster.read(name, coverage, Optional.empty(), NoData.of(arguments), MemoryEstimates.CELL, job);
        raster.requireValues();
        if (!Crs.isLocal(raster.crs())) {
            DatumShift.check(SampleInputs.DATA.name(), survey.envelope(), raster.crs(), job);
            return new CovariateRaster(raster.grid(), raster.crs(), survey);
        }
        if (!Crs.isLocal(survey.crs())) {
            job.note("%s has no CRS, so it is taken to be in that of the samples: %s.", name, Crs.nameOf(survey.crs()));
        }
        return new CovariateRaster(raster.grid(), survey.crs(), survey);
    }

    /** The values at coordinates of the space, which are overwritten. They are NaN outside the cells that have one. */
    double[] valuesAt(double[] x, double[] y) {
        fromSpace.locate(x, y);
        double[] values = new double[x.length];
        Arrays.setAll(values, i -> bilinear(columnOf(x[i]), (spec.north() - y[i]) / spec.cellHeight()));
        return values;
    }

    private double columnOf(double x) {
        double wrapped = Double.isFinite(period) ? Crs.wrap(x, (spec.west() + spec.east() - period) / 2, period) : x;
        return (wrapped - spec.west()) / spec.cellWidth();
    }

    /** Between the centres of those of four cells that have a value. A place on the edge of a cell is inside it. */
    private double bilinear(double column, double row) {
        double sum = 0;
        double total = 0;
        boolean isInside = false;
        for (int corner = 0; corner < 4; corner++) {
            double across = Math.floor(column - 0.5) + (corner & 1);
            double down = Math.floor(row - 0.5) + (corner >> 1);
            float cell = cellAt(across, down);
            if (cell != Grid.NO_DATA) {
                double east = Math.abs(column - 0.5 - across);
                double south = Math.abs(row - 0.5 - down);
                isInside |= Math.max(east, south) <= 0.5 + EDGE_TOLERANCE;
                sum += (1 - east) * (1 - south) * cell;
                total += (1 - east) * (1 - south);
            }
        }
        return isInside ? sum / total : Double.NaN;
    }

    private float cellAt(double column, double row) {
        double wrapped = columnsAround > 0 ? column - columnsAround * Math.floor(column / columnsAround) : column;
        return wrapped >= 0 && wrapped < spec.width() && row >= 0 && row < spec.height()
                ? cells[((int) row) * spec.width() + (int) wrapped]
                : Grid.NO_DATA;
    }

    /** In metres, from north to south. */
    double cellSize() {
        return spec.cellHeight()
                * (Double.isFinite(period)
                        ? Crs.radiusOf(Crs.geographicOf(crs).getDatum().getEllipsoid()) * 2 * Math.PI / period
                        : Crs.unitOf(crs));
    }

    long bytes() {
        return (long) Float.BYTES * cells.length;
    }

    void addTo(Fingerprint fingerprint) {
        fingerprint.add(spec).add(crs);
        ByteBuffer row = ByteBuffer.allocate(Float.BYTES * spec.width());
        for (int from = 0; from < cells.length; from += spec.width()) {
            row.asFloatBuffer().put(cells, from, spec.width());
            fingerprint.add(row.array());
        }
    }

    @Override
    public String toString() {
        return Crs.describeWithCrs(new ReferencedEnvelope(spec.west(), spec.east(), spec.south(), spec.north(), crs));
    }
}
