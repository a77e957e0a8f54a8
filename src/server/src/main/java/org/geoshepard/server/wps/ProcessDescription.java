package org.geoshepard.server.wps;

import java.util.Map;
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

    Parameter<?> result() {
        return factory.getResultInfo(name, null).values().iterator().next();
    }

    /** Writes the identifier, title and abstract. */
    void writeIdentification(XmlWriter xml) {
        xml.leaf("ows:Identifier", identifier());
        xml.leaf("ows:Title", factory.getTitle(name));
        xml.leaf("ows:Abstract", factory.getDescription(name));
    }
}
