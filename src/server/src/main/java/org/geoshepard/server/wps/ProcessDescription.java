package org.geoshepard.server.wps;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlWriter;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;

/** A process that the endpoint offers. */
record ProcessDescription(ProcessFactory factory, Name name) {
    String identifier() {
        return name.getURI();
    }

    Map<String, Parameter<?>> inputs() {
        return factory.getParameterInfo(name);
    }

    Parameter<?> input(String input) {
        Parameter<?> parameter = inputs().get(input);
        if (parameter == null) {
            throw OwsException.invalid(
                    identifier() + " has no input " + input + ". It has " + String.join(", ", inputs().keySet()) + ".");
        }
        return parameter;
    }

    Collection<Parameter<?>> outputs() {
        return factory.getResultInfo(name, null).values();
    }

    /** The output with this identifier, or the first for an empty one. */
    Parameter<?> output(String identifier) {
        return outputs().stream()
                .filter(output -> identifier.isEmpty() || output.getName().equals(identifier))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid(identifier() + " has no output " + identifier + ". It has "
                        + outputs().stream().map(Parameter::getName).collect(Collectors.joining(", ")) + "."));
    }

    /** The outputs that a request asks for, with the default filled in. A chain takes the first. */
    List<ExecuteRequest.Output> requestedBy(ExecuteRequest request) {
        List<ExecuteRequest.Output> named = request.form().outputs();
        return named.isEmpty()
                ? outputs().stream()
                        .map(output -> new ExecuteRequest.Output(output.getName(), Optional.empty(), false))
                        .toList()
                : named;
    }

    Parameter<?> firstRequestedBy(ExecuteRequest request) {
        return output(requestedBy(request).get(0).identifier());
    }

    /** Writes the identifier, title and abstract. */
    void writeIdentification(XmlWriter xml) {
        xml.leaf("ows:Identifier", identifier());
        xml.leaf("ows:Title", factory.getTitle(name));
        xml.leaf("ows:Abstract", factory.getDescription(name));
    }
}
