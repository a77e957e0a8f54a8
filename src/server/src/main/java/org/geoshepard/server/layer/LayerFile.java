package org.geoshepard.server.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.ows.Reply;

/** A layer written to a temporary file, ready to be sent. */
public record LayerFile(Path path, WireFormat format, long bytes) {

    /** Writes a coverage or a feature collection in the requested media type, or in the default one. */
    public static LayerFile write(Object layer, Optional<String> mimeType, TempFolder folder, Job job)
            throws IOException {
        WireFormat format = WireFormat.choose(WireFormat.toWrite(layer.getClass()), mimeType, "The result");
        Path path = folder.newFile("result" + format.extension);
        ResultFiles.write(layer, path, job);
        return new LayerFile(path, format, Files.size(path));
    }

    public Reply reply() {
        return Reply.of(format.mimeType, out -> Files.copy(path, out));
    }
}
