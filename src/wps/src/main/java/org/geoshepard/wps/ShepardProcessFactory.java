package org.geoshepard.wps;

import org.geotools.api.feature.type.Name;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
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
                Watersheds.class);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }
}
