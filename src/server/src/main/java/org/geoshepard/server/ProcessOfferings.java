package org.geoshepard.server;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.data.Parameter;
import org.geotools.process.ProcessFactory;

/** The processes that the endpoint offers, and the check of a request against them. */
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
        ProcessDescription offering = byIdentifier.get(identifier);
        if (offering == null) {
            throw OwsException.invalid("There is no process " + identifier + ". GetCapabilities lists them.");
        }
        return offering;
    }

    /** Refuses a call that could not run, whatever its data. */
    void check(ExecuteRequest call) {
        checkChain(call);
        Parameter<?> result = get(call.process()).result();
        List<WireFormat> formats = WireFormat.toWrite(result.getType());
        if (!formats.isEmpty()) {
            WireFormat.choose(formats, call.form().mimeType(), result.getName());
        }
    }

    private void checkChain(ExecuteRequest call) {
        ProcessDescription offering = get(call.process());
        String result = offering.result().getName();
        if (!call.form().output().orElse(result).equals(result)) {
            throw OwsException.invalid(
                    call.process() + " has no output " + call.form().output().orElse("") + ". It has " + result + ".");
        }
        call.inputs().forEach((name, source) -> check(offering.input(name), source));
        for (Parameter<?> input : offering.inputs().values()) {
            if (input.getMinOccurs() > 0 && !call.inputs().containsKey(input.getName())) {
                throw OwsException.missing(call.process() + " needs the input " + input.getName() + ".");
            }
        }
    }

    private void check(Parameter<?> input, ExecuteRequest.Source source) {
        List<WireFormat> formats = WireFormat.toRead(input.getType());
        if (source instanceof ExecuteRequest.Chain chain) {
            checkChain(chain.call());
            if (!input.getType()
                    .isAssignableFrom(get(chain.call().process()).result().getType())) {
                throw OwsException.invalid(input.getName() + " cannot take the result of "
                        + chain.call().process() + ".");
            }
        } else if (formats.isEmpty() != (source instanceof ExecuteRequest.Text)) {
            throw OwsException.invalid(input.getName()
                    + (formats.isEmpty() ? " takes a value, not a layer." : " takes a layer, not a value."));
        } else if (source instanceof ExecuteRequest.Inline inline) {
            WireFormat.choose(formats, inline.mimeType(), input.getName());
        }
    }
}
