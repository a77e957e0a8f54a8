package org.geoshepard.server.wps;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.layer.MediaTypes;
import org.geoshepard.server.ows.OwsException;
import org.geotools.api.data.Parameter;
import org.geotools.process.ProcessFactory;

/** The processes that the endpoint offers, and the validation of requests against their descriptions. */
final class ProcessOfferings {
    private final Map<String, ProcessDescription> byIdentifier = new TreeMap<>();

    ProcessOfferings(ProcessFactory... factories) {
        for (ProcessFactory factory : factories) {
            factory.getNames().forEach(name -> byIdentifier.put(name.getURI(), new ProcessDescription(factory, name)));
        }
    }

    Collection<ProcessDescription> all() {
        return byIdentifier.values();
    }

    ProcessDescription get(String identifier) {
        ProcessDescription process = byIdentifier.get(identifier);
        if (process == null) {
            throw OwsException.invalid("There is no process " + identifier + ". GetCapabilities lists them.");
        }
        return process;
    }

    /** Rejects a request that could not run, whatever its data. */
    void check(ExecuteRequest request) {
        checkChain(request);
        ProcessDescription process = get(request.process());
        Set<String> names = new HashSet<>();
        for (ExecuteRequest.Output requested : process.requestedBy(request)) {
            Parameter<?> output = process.output(requested.identifier());
            if (!names.add(output.getName())) {
                throw OwsException.invalid("The output " + output.getName() + " is requested twice.");
            }
            List<MediaType> formats = MediaTypes.forOutput(output.getType());
            if (!formats.isEmpty()) {
                MediaTypes.choose(formats, requested.mimeType(), output.getName());
            }
        }
    }

    private void checkChain(ExecuteRequest request) {
        ProcessDescription process = get(request.process());
        request.inputs().forEach((name, sources) -> {
            Parameter<?> input = process.input(name);
            if (sources.size() > input.getMaxOccurs()) {
                throw OwsException.invalid("The input " + name + " is given twice.");
            }
            sources.forEach(source -> check(input, source));
        });
        for (Parameter<?> input : process.inputs().values()) {
            if (input.getMinOccurs() > 0 && !request.inputs().containsKey(input.getName())) {
                throw OwsException.missing(request.process() + " needs the input " + input.getName() + ".");
            }
        }
    }

    private void check(Parameter<?> input, ExecuteRequest.Input source) {
        List<MediaType> formats = MediaTypes.forInput(input.getType());
        if (source instanceof ExecuteRequest.Chain chain) {
            checkChain(chain.request());
            if (!input.getType()
                    .isAssignableFrom(get(chain.request().process())
                            .firstRequestedBy(chain.request())
                            .getType())) {
                throw OwsException.invalid(input.getName() + " cannot take the result of "
                        + chain.request().process() + ".");
            }
        } else if (formats.isEmpty() != (source instanceof ExecuteRequest.Literal)) {
            throw OwsException.invalid(input.getName()
                    + (formats.isEmpty() ? " takes a value, not a layer." : " takes a layer, not a value."));
        } else if (source instanceof ExecuteRequest.Inline inline) {
            MediaTypes.choose(formats, inline.mimeType(), input.getName());
        }
    }
}
