package org.geoshepard.spark;

import java.io.Closeable;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;

/** An open file of points, which is read a layer at a time so that memory does not grow with its size. */
interface PointFile extends Closeable {

    /** The most points in a layer, where the format lets us choose. */
    int LAYER = 250_000;

    /** Some points, how many of other classes were passed over to get them, and what the reader has to tell. */
    record Portion(SimpleFeatureCollection layer, long passedOver, List<String> notes) {}

    static PointFile open(InputFile file, DemRequest request, HadoopFiles disk) {
        return file.endsWith(".parquet")
                ? new ParquetPoints(file, request.text(DemRequest.VALUE_ATTR), disk)
                : new CopiedPoints(file, request.data().part(), disk);
    }

    /** Empty at the end. */
    Optional<Portion> next();
}
