package org.geoshepard.server.ows;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * An HTTP response whose body is streamed when it is sent.
 *
 * @param cleanUp runs after the body is sent, even if sending fails
 */
public record Reply(int status, String mimeType, Body body, Runnable cleanUp) {
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Reply of(String mimeType, Body body) {
        return new Reply(200, mimeType, body, () -> {});
    }

    public static Reply xml(Consumer<XmlWriter> document) {
        return xml(200, document);
    }

    static Reply xml(int status, Consumer<XmlWriter> document) {
        return new Reply(status, "text/xml; charset=UTF-8", out -> XmlWriter.write(out, document), () -> {});
    }

    public Reply withCleanUp(Runnable action) {
        return new Reply(status, mimeType, body, action);
    }
}
