package org.geoshepard.server.job;

import java.nio.charset.StandardCharsets;
import org.geoshepard.server.layer.LayerFile;
import org.geoshepard.server.ows.Reply;

/** One output of a process, ready to be sent. */
public sealed interface Result {

    /** Its size on disk. */
    long bytes();

    /** The reply to a request for {@code RawDataOutput}. */
    Reply raw();

    record Literal(String text) implements Result {
        @Override
        public long bytes() {
            return 0;
        }

        @Override
        public Reply raw() {
            return Reply.of("text/plain; charset=UTF-8", out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** A coverage or a feature collection. */
    record Complex(LayerFile file) implements Result {
        @Override
        public long bytes() {
            return file.bytes();
        }

        @Override
        public Reply raw() {
            return file.reply();
        }
    }
}
