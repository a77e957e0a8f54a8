package org.geoshepard.wps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.CrossValidation;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.PointLayer;
import org.geoshepard.wps.internal.sample.PointPositions;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleValues;
import org.geoshepard.wps.internal.sample.VerticalScale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:CrossValidate}. */
@DescribeProcess(
        title = "Cross-validate",
        description =
                "Predicts each sample from the others, flags blunders, and reports the RMSE and bias of the method."
                        + " Boreholes and contour levels are left out whole.")
public final class CrossValidate {
    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("predicted", Double.class),
            Map.entry("residual", Double.class),
            Map.entry("outlier", Boolean.class));

    @DescribeResult(
            name = "result",
            description =
                    "The samples as points, with predicted, residual (the value less the prediction) and outlier added.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "space", description = PointPositions.SPACE, min = 0)
                    @OneOf(WorkingCrs.Kind.class)
                    @Nullable
                    String space,
            @DescribeParameter(name = "verticalScale", description = VerticalScale.DESCRIPTION, min = 0) @Nullable
                    String verticalScale,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            WorkingCrs.Kind kind =
                    Choices.of("space", space, WorkingCrs.Kind.class).orElse(null);
            VerticalScale scale = VerticalScale.of(verticalScale, fitting, kind);
            Job reading = job.part("Reading samples", 0, 0.05);
            SimpleFeatureCollection points = PointLayer.of(data, sourceCRS, reading);
            SampleLayer survey =
                    scale.applyTo(SampleLayer.read(points, valueAttr, null, kind, reading), job.part(0.05, 0.1));

            survey.claimFitOfParts(fitting, job);
            CrossValidation validation =
                    CrossValidation.of(fitting, survey.samples(), job.part("Leaving samples out", 0.1, 0.95));

            AuxiliaryLayer layer = AuxiliaryLayer.read("data", points, survey.crs(), job);
            SampleValues source = new SampleValues(layer.schema(), valueAttr);
            PointPositions places = PointPositions.of(layer, survey);
            CrossValidation.@Nullable Verdict[] verdicts =
                    new CrossValidation.Verdict[layer.features().size()];
            job.part("Judging samples", 0.95, 1).forEach(places.usable().length, k -> {
                int i = places.usable()[k];
                double value = source.isZ()
                        ? layer.geometries().get(i).getCoordinate().getZ()
                        : source.valueOf(layer.features().get(i));
                if (Math.abs(value) < SampleValues.NO_DATA_MAGNITUDE) {
                    verdicts[i] = validation.verdictOn(places.x()[i], places.y()[i], places.z()[i], value);
                }
            });
            job.note(
                    "%s",
                    CrossValidation.Score.of(
                            Arrays.stream(verdicts).filter(Objects::nonNull).toList()));
            return layer.with(ADDED, i -> attributesOf(verdicts[i]), job);
        });
    }

    private static List<?> attributesOf(CrossValidation.@Nullable Verdict verdict) {
        return verdict == null
                ? Collections.nCopies(ADDED.size(), Double.NaN)
                : List.of(verdict.predicted(), verdict.residual(), verdict.isOutlier());
    }
}
