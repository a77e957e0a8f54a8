package org.geoshepard.server.wps;

import java.util.Collection;
import java.util.List;
import java.util.Map;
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
        Parameter<?> result = get(request.process()).result();
        List<MediaType> formats = MediaTypes.forOutput(result.getType());
        if (!formats.isEmpty()) {
            MediaTypes.choose(formats, request.form().mimeType(), result.getName());
        }
    }

    private void checkChain(ExecuteRequest request) {
        ProcessDescription process = get(request.process());
        String result = process.result().getName();
        if (!request.form().output().orElse(result).equals(result)) {
            throw OwsException.invalid(request.process() + " has no output "
                    + request.form().output().orElse("") + ". It has " + result + ".");
        }
        request.inputs().forEach((name, source) -> check(process.input(name), source));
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
                    .isAssignableFrom(get(chain.request().process()).result().getType())) {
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
