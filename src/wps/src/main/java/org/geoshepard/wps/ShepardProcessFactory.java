package org.geoshepard.wps;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.ProcessAdapter;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * Offers the {@code shepard:} processes. GeoTools finds it as a service. Java callers pass inputs by name to a process
 * from {@link #create}, and find the layer under {@code "result"} and its JSON report under {@code "report"}.
 *
 * <p>The superclass is part of the released API. It has no annotations to read, as everything comes from the definitions.
 */
public final class ShepardProcessFactory extends AnnotatedBeanProcessFactory {
    /** In alphabetical order, in which clients list them. */
    static final List<ProcessDefinition<?>> DEFINITIONS = List.of(
            ConditionDem.DEFINITION,
            CrossValidate.DEFINITION,
            DrainageIndex.DEFINITION,
            FillVoids.DEFINITION,
            FlowAccumulation.DEFINITION,
            FlowDirection.DEFINITION,
            InterpolatePoints.DEFINITION,
            InterpolateVolume.DEFINITION,
            ReconstructDem.DEFINITION,
            ResampleDem.DEFINITION,
            SolveField.DEFINITION,
            SphericalShepard.DEFINITION,
            Streams.DEFINITION,
            SurfaceError.DEFINITION,
            TerrainDerivative.DEFINITION,
            Watersheds.DEFINITION,
            ZonalSummary.DEFINITION);

    /** The version of each process in WPS. It changes only with an incompatible interface, so not with a release. */
    private static final String PROCESS_VERSION = "1.0.0";

    public ShepardProcessFactory() {
        super(new SimpleInternationalString("GeoShepard"), "shepard");
    }

    @Override
    public Set<Name> getNames() {
        Set<Name> names = new LinkedHashSet<>();
        DEFINITIONS.forEach(definition -> names.add(new NameImpl(namespace, definition.name())));
        return names;
    }

    @Override
    public @Nullable InternationalString getTitle(Name name) {
        return find(name)
                .map(definition -> new SimpleInternationalString(definition.title()))
                .orElse(null);
    }

    @Override
    public @Nullable InternationalString getDescription(Name name) {
        return find(name)
                .map(definition -> new SimpleInternationalString(definition.description()))
                .orElse(null);
    }

    @Override
    public @Nullable String getVersion(Name name) {
        return find(name).isPresent() ? PROCESS_VERSION : null;
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        require(name).inputs().forEach(input -> parameters.put(input.name(), input.toParameter()));
        return parameters;
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        return require(name).output().toParameters();
    }

    @Override
    public Process create(Name name) {
        ProcessDefinition<?> definition = require(name);
        String samples = SampleInputs.DATA.name();
        boolean gridsSamples = definition.output().type().equals(ValueType.RASTER)
                && definition.inputs().stream().anyMatch(input -> input.name().equals(samples));
        Process process = new ProcessAdapter(definition);
        return gridsSamples ? new RenderingTransformation(process, samples) : process;
    }

    private static Optional<ProcessDefinition<?>> find(Name name) {
        return DEFINITIONS.stream()
                .filter(definition -> definition.name().equals(name.getLocalPart()))
                .findFirst();
    }

    private static ProcessDefinition<?> require(Name name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no process " + name));
    }
}
