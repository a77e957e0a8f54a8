package org.geoshepard.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * What to send back.
 *
 * @param cleanUp runs once the body has been sent, or has failed to be
 */
record Reply(int status, String mimeType, Body body, Runnable cleanUp) {
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    static Reply of(String mimeType, Body body) {
        return new Reply(200, mimeType, body, () -> {});
    }

    static Reply xml(Consumer<XmlWriter> document) {
        return xml(200, document);
    }

    static Reply xml(int status, Consumer<XmlWriter> document) {
        return new Reply(status, "text/xml; charset=UTF-8", out -> XmlWriter.write(out, document), () -> {});
    }

    Reply then(Runnable action) {
        return new Reply(status, mimeType, body, action);
    }
}
