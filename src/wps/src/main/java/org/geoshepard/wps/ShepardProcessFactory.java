package org.geoshepard.wps;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geoshepard.wps.internal.parameter.InputLabels;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.util.SimpleInternationalString;

/** Offers the {@code shepard:} processes. GeoTools finds it as a service. */
public final class ShepardProcessFactory extends AnnotatedBeanProcessFactory {

    public ShepardProcessFactory() {
        super(
                new SimpleInternationalString("GeoShepard"),
                "shepard",
                ReconstructDem.class,
                ResampleDem.class,
                FillVoids.class,
                SphericalShepard.class,
                ZonalSummary.class,
                InterpolatePoints.class,
                InterpolateVolume.class,
                CrossValidate.class,
                SurfaceError.class,
                TerrainDerivative.class,
                ConditionDem.class,
                FlowDirection.class,
                FlowAccumulation.class,
                DrainageIndex.class,
                Streams.class,
                Watersheds.class,
                SolveField.class);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> inputs = new LinkedHashMap<>(super.getParameterInfo(name));
        for (java.lang.reflect.Parameter argument : method(name.getLocalPart()).getParameters()) {
            DescribeParameter input = argument.getAnnotation(DescribeParameter.class);
            if (input != null) {
                inputs.computeIfPresent(
                        input.name(), (key, plain) -> InputLabels.label(plain, argument.getAnnotation(OneOf.class)));
            }
        }
        return inputs;
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        boolean gridsSamples = method(name.getLocalPart()).getReturnType() == GridCoverage2D.class
                && super.getParameterInfo(name).containsKey("data");
        return gridsSamples ? new RenderingTransformation(super.create(name)) : super.create(name);
    }
}
