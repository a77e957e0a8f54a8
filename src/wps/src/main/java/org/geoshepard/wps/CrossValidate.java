package org.geoshepard.wps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.CrossValidation;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.PointLayer;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SpaceRequest;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** {@code shepard:CrossValidate}. */
public final class CrossValidate {
    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("predicted", Double.class),
            Map.entry("residual", Double.class),
            Map.entry("outlier", Boolean.class));

    static final ProcessDefinition<SimpleFeatureCollection> DEFINITION = ProcessDefinition.named(
                    "CrossValidate", "Cross-validate")
            .description(
                    "Predicts each sample from the others, flags blunders, and reports the RMSE and bias of the method."
                            + " Boreholes and contour levels are held out whole. With timeAttr, single readings are.")
            .group(SampleInputs.GROUP)
            .group(SpaceRequest.GROUP)
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.features(
                            "The samples as points, with predicted, residual (observed minus predicted) and outlier added."),
                    CrossValidate::run);

    private static SimpleFeatureCollection run(Arguments arguments, Job job) {

        SpaceRequest space = SpaceRequest.of(arguments);
        PointLayer points = PointLayer.read(arguments, space.kind(), job.part("Reading samples", 0, 0.05));
        SampleLayer data = space.scale(points.series().layer(), job.part(0.05, 0.1));

        List<Optional<CrossValidation>> validations =
                points.series().crossValidate(data, job.part("Cross-validating", 0.1, 0.95));

        CrossValidation.@Nullable Verdict[] verdicts =
                new CrossValidation.Verdict[points.samples().size()];
        job.part("Computing residuals", 0.95, 1)
                .forEach(
                        verdicts.length,
                        i -> points.samples()
                                .get(i)
                                .filter(at -> at.moment() >= 0)
                                .ifPresent(at -> validations
                                        .get(at.moment())
                                        .ifPresent(validation -> verdicts[i] = validation.verdictOn(
                                                at.x(), at.y(), at.z(), at.value(), at.covariate()))));
        data.reportHeightUnit(job);
        job.note(
                "%s",
                CrossValidation.Score.of(
                        Arrays.stream(verdicts).filter(Objects::nonNull).toList()));
        return points.with(ADDED, i -> attributesOf(verdicts[i]), job);
    }

    private static List<?> attributesOf(CrossValidation.@Nullable Verdict verdict) {
        return verdict == null
                ? Collections.nCopies(ADDED.size(), Double.NaN)
                : List.of(verdict.predicted(), verdict.residual(), verdict.isOutlier());
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public SimpleFeatureCollection execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable String space,
            @Nullable String verticalScale,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .with(SpaceRequest.SPACE, space)
                .with(SpaceRequest.VERTICAL_SCALE, verticalScale)
                .execute(DEFINITION, listener);
    }
}
