package org.geoshepard.wps.internal.sample;

import static org.geoshepard.wps.internal.sample.ConstraintLayer.Shapes.LINES;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.ConstraintBuilder;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** The {@link ConstraintInputs} of a survey and the raster of its covariate, as read. */
final class SurveyConstraints {
    private final double heightUnit;
    private final List<ConstraintLayer.Part> breaklines;
    private final List<ConstraintLayer.Part> faults;
    private final List<ConstraintLayer.Part> centerlines;
    private final List<ConstraintLayer.Part> streams;
    private final List<ConstraintLayer.Part> sinks;
    private final WaterLayer water;
    private final Optional<CovariateRaster> covariate;

    SurveyConstraints(Arguments arguments, Survey survey, Job job) {
        this.heightUnit = Crs.heightUnit(survey.extent().fullCrs());
        for (Input<?> input : ConstraintInputs.GROUP) {
            if (survey.extent().space().isVolume() && arguments.declares(input) && arguments.has(input)) {
                throw new BadInputException(
                        "%s cannot apply in a volume. Omit it, or set space to plane or sphere.", input.name());
            }
        }
        this.breaklines = ConstraintLayer.read(ConstraintInputs.BREAKLINES, LINES, arguments, survey, job);
        this.faults = ConstraintLayer.read(ConstraintInputs.FAULTS, LINES, arguments, survey, job);
        this.centerlines = ConstraintLayer.read(ConstraintInputs.CENTERLINES, LINES, arguments, survey, job);
        this.streams = ConstraintLayer.read(ConstraintInputs.STREAMS, LINES, arguments, survey, job);
        this.sinks = ConstraintLayer.read(
                ConstraintInputs.SINKS, ConstraintLayer.Shapes.POINTS_OR_POLYGONS, arguments, survey, job);
        this.water = new WaterLayer(arguments, survey, job);
        this.covariate = arguments
                .get(CovariateInputs.RASTER)
                .map(coverage -> CovariateRaster.read(coverage, arguments, survey.extent(), job));
        covariate.ifPresent(raster -> CovariateSampling.run(raster, arguments, survey, job));
    }

    void addTo(Fingerprint fingerprint) {
        List.of(breaklines, faults, centerlines, streams, sinks).forEach(parts -> addTo(fingerprint, parts));
        water.addTo(fingerprint);
        covariate.ifPresent(raster -> raster.addTo(fingerprint));
    }

    static void addTo(Fingerprint fingerprint, List<ConstraintLayer.Part> parts) {
        WKBWriter writer = new WKBWriter(3);
        fingerprint.add(parts.stream().mapToDouble(ConstraintLayer.Part::value).toArray());
        parts.forEach(part -> fingerprint.add(writer.write(part.shape())));
    }

    /** The memory that the raster of the covariate takes. */
    long rasterBytes() {
        return covariate.map(CovariateRaster::bytes).orElse(0L);
    }

    List<Geometry> sinks() {
        return sinks.stream().map(ConstraintLayer.Part::shape).toList();
    }

    Samples applyTo(Samples samples, Job job) {
        if (samples.space().isVolume()) {
            return samples;
        }
        ConstraintBuilder constraints = new ConstraintBuilder(samples.space(), heightUnit);
        breaklines.forEach(part -> constraints.addBreakline(part.name(), part.shape()));
        faults.forEach(part -> constraints.addFault(part.name(), part.shape()));
        centerlines.forEach(part -> constraints.addCenterline(part.name(), part.shape()));
        streams.forEach(part -> constraints.addStream(part.name(), part.shape()));
        water.addTo(constraints, job);
        covariate.ifPresent(raster -> constraints.setCovariate(raster::valuesAt, raster.cellSize()));
        return constraints.applyTo(samples);
    }
}
