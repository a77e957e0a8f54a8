package org.geoshepard.server.wps;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.server.layer.DataFolder;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessFactory;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/** GeoServer's {@code gs:Import}, for a folder of files. Public only because GeoTools calls it by reflection. */
@DescribeProcess(title = "Import to the data folder", description = "Saves a result as a new layer.")
public final class Import {
    private static final String ONLY_GEOSERVER = "Ignored here; used only by GeoServer.";

    private final DataFolder folder;

    private Import(DataFolder folder) {
        this.folder = folder;
    }

    static ProcessFactory factoryFor(DataFolder folder) {
        return new AnnotatedBeanProcessFactory(new SimpleInternationalString("GeoServer"), "gs", Import.class) {
            @Override
            protected Object createProcessBean(Name name) {
                return new Import(folder);
            }
        };
    }

    @DescribeResult(name = "layerName", description = "The name of the new layer.")
    public String execute(
            @DescribeParameter(name = "features", description = "Features to save as GeoJSON.", min = 0) @Nullable
                    SimpleFeatureCollection features,
            @DescribeParameter(name = "coverage", description = "A raster to save as a GeoTIFF.", min = 0) @Nullable
                    GridCoverage2D coverage,
            @DescribeParameter(name = "name", description = "The name of the new layer, which must be unused.")
                    String name,
            @DescribeParameter(name = "workspace", description = "A prefix for the name in the response.", min = 0)
                    @Nullable
                    String workspace,
            @DescribeParameter(name = "store", description = ONLY_GEOSERVER, min = 0) @Nullable String store,
            @DescribeParameter(name = "styleName", description = ONLY_GEOSERVER, min = 0) @Nullable String styleName) {
        Object layer = features != null ? features : coverage;
        if (layer == null || (features != null && coverage != null)) {
            throw new BadInputException("Give either features or coverage, but not both.");
        }
        folder.add(name, layer, Job.unmonitored());
        return workspace == null ? name : workspace + ":" + name;
    }
}
