package org.geoshepard.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.io.ResultFiles;

/** What a process gave, ready to be sent. */
sealed interface Result {
    /** The room that it takes on disk. */
    long bytes();

    /** As a reply of its own. */
    Reply raw();

    /** Writes it into a response document. */
    void embed(XmlWriter xml);

    static Result write(Object layer, Optional<String> mimeType, TempFolder folder, Job job) throws IOException {
        WireFormat format = WireFormat.choose(WireFormat.toWrite(layer.getClass()), mimeType, "The result");
        Path file = folder.newFile("result" + format.extension);
        ResultFiles.write(layer, file, job);
        return new Written(file, format, Files.size(file));
    }

    record Literal(String text) implements Result {
        @Override
        public long bytes() {
            return 0;
        }

        @Override
        public Reply raw() {
            return Reply.of("text/plain; charset=UTF-8", out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }

        @Override
        public void embed(XmlWriter xml) {
            xml.leaf("wps:LiteralData", text);
        }
    }

    record Written(Path file, WireFormat format, long bytes) implements Result {
        /** A multiple of three, so that base64 needs no padding between chunks. */
        private static final int CHUNK = 3 << 12;

        @Override
        public Reply raw() {
            return Reply.of(format.mimeType, out -> Files.copy(file, out));
        }

        @Override
        public void embed(XmlWriter xml) {
            xml.open("wps:ComplexData", "mimeType", format.mimeType, "encoding", format.isText() ? "UTF-8" : "base64");
            try (InputStream in = Files.newInputStream(file)) {
                if (format.isText()) {
                    Reader text = new InputStreamReader(in, StandardCharsets.UTF_8);
                    CharBuffer chunk = CharBuffer.allocate(CHUNK);
                    while (text.read(chunk.clear()) > 0) {
                        xml.text(chunk.flip());
                    }
                } else {
                    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                        xml.text(Base64.getEncoder().encodeToString(chunk));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            xml.close();
        }
    }
}
