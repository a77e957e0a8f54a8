package org.geoshepard.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.las.Las;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** A file that the readers of the app take: a point cloud, which is read in portions, or any other, which is read whole. */
final class CopiedPoints implements PointFile {

    private final LocalCopy copy;
    private final boolean isCloud;
    private final String classes;
    private @Nullable BinaryFile bytes;
    private @Nullable Las cloud;
    private boolean isAtEnd;

    CopiedPoints(InputFile file, String classes, HadoopFiles disk) {
        this.copy = new LocalCopy(file.path(), disk);
        this.isCloud = file.endsWith(".las") || file.endsWith(".laz");
        this.classes = classes;
    }

    @Override
    public Optional<Portion> next() {
        if (isAtEnd) {
            return Optional.empty();
        }
        Portion read = copy.read(isCloud ? this::nextOfCloud : this::whole);
        return Optional.of(new Portion(
                read.layer(),
                read.passedOver(),
                read.notes().stream().map(copy::ofOriginal).toList()));
    }

    private Portion whole(Path file) {
        isAtEnd = true;
        List<String> notes = new ArrayList<>();
        return new Portion(FeatureFiles.read(file, "", new Listener(notes::add)), 0, notes);
    }

    private Portion nextOfCloud(Path file) throws IOException {
        if (cloud == null) {
            bytes = BinaryFile.open(new Source(file));
            cloud = new Las(bytes, classes);
        }
        long before = cloud.passedOver();
        Source owner = new Source(file);
        SimpleFeatureCollection layer = cloud.next(LAYER, owner).get();
        isAtEnd = cloud.isAtEnd();
        return new Portion(layer, cloud.passedOver() - before, owner.notes());
    }

    @Override
    public void close() throws IOException {
        try (copy) {
            if (bytes != null) {
                bytes.close();
            }
        }
    }
}
