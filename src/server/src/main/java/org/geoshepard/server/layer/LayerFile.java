package org.geoshepard.server.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.io.ResultFiles;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.server.ows.Reply;

/** A layer written to a temporary file, ready to be sent. */
public record LayerFile(Path path, MediaType format, long bytes) {

    /** Writes a coverage or a feature collection in the requested media type, or in the default one. */
    public static LayerFile write(Object layer, Optional<String> mimeType, TempFolder folder, Job job)
            throws IOException {
        MediaType format = MediaTypes.choose(MediaTypes.forOutput(layer.getClass()), mimeType, "The result");
        Path path = folder.newFile("result" + format.extension());
        ResultFiles.writeForClient(layer, path, job);
        return new LayerFile(path, format, Files.size(path));
    }

    public Reply reply() {
        return Reply.of(format.name(), out -> Files.copy(path, out));
    }
}
