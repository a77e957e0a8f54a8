package org.geoshepard.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.io.Boxes;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.LocalCopy;
import org.geoshepard.spark.fs.Selection;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.tile.Mosaic;
import org.geoshepard.spark.tile.Product;
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The user's inputs by name, kept as text so that they can be serialized to the executors. */
record DemRequest(Map<String, String> inputs) implements Serializable {

    static final String DATA = SampleInputs.DATA.name();
    static final String VALUE_ATTR = SampleInputs.VALUE_ATTR.name();
    static final String SOURCE_CRS = SampleInputs.SOURCE_CRS.name();
    static final String METHOD = SampleInputs.METHOD.name();
    static final String BOX = GridInputs.BOX.name();
    static final String BOUNDARY = DemMask.BOUNDARY.name();
    static final String Z_FACTOR = TerrainInputs.Z_FACTOR.name();
    static final String MASTER = "master";
    static final String TILE_SIZE = "tileSize";

    static final int DEFAULT_TILE_SIZE = 2048;

    private static final int MIN_TILE_SIZE = 16;

    /** One task holds a tile with its derivatives, which at this size take about 0.3 GB. */
    private static final int MAX_TILE_SIZE = 4096;

    Optional<String> text(String input) {
        return Optional.ofNullable(inputs.get(input));
    }

    Selection data() {
        return Selection.parse(
                text(DATA).orElseThrow(() -> new BadInputException("data is missing. Give a file or a folder.")));
    }

    Optional<CoordinateReferenceSystem> sourceCrs() {
        return text(SOURCE_CRS).map(text -> CrsText.decode(SOURCE_CRS, text));
    }

    ReadOptions readOptions() {
        return ReadOptions.of(data().part(), inputs);
    }

    Method method() {
        Method method = new Arguments(List.of(SampleInputs.METHOD), inputs).get(SampleInputs.METHOD);
        PagedSamples.requireLocal(method);
        return method;
    }

    int tileSize() {
        String text =
                text(TILE_SIZE).orElse(Integer.toString(DEFAULT_TILE_SIZE)).strip();
        int size = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (size < MIN_TILE_SIZE || size > MAX_TILE_SIZE) {
            throw new BadInputException(
                    "tileSize must be an integer from %d to %d, not \"%s\".", MIN_TILE_SIZE, MAX_TILE_SIZE, text);
        }
        return size;
    }

    /** The arguments that define the grid. Reads the boundary, if there is one. */
    Arguments gridArguments(HadoopFiles fs) {
        Map<String, Object> values = new HashMap<>(inputs);
        text(BOX).ifPresent(text -> values.put(BOX, Boxes.parse(BOX, text, CrsText::decode)));
        text(BOUNDARY).ifPresent(text -> values.put(BOUNDARY, layerOf(Selection.parse(text), fs)));
        return new Arguments(TiledDemGrid.INPUTS, values);
    }

    private static SimpleFeatureCollection layerOf(Selection selection, HadoopFiles fs) {
        try (LocalCopy copy = new LocalCopy(selection.path(), fs)) {
            return copy.read(file -> FeatureFiles.read(file, selection.part(), Monitor.NONE));
        }
    }

    /** The same request with qualified input paths, which the methods that read them require. */
    DemRequest resolved(HadoopFiles fs) {
        Map<String, String> resolved = new TreeMap<>(inputs);
        Stream.of(DATA, BOUNDARY)
                .forEach(input -> resolved.computeIfPresent(
                        input, (name, text) -> Selection.resolve(text, fs).text()));
        return new DemRequest(resolved);
    }

    /** The mosaic of each requested product. */
    Map<Product, Mosaic> mosaics(HadoopFiles fs) {
        Map<Product, Mosaic> mosaics = new EnumMap<>(Product.class);
        for (Product product : Product.values()) {
            text(product.input).ifPresent(name -> {
                Mosaic mosaic = Mosaic.at(product.input, fs.qualified(new Path(name)));
                if (mosaics.values().stream().anyMatch(other -> other.folder().equals(mosaic.folder()))) {
                    throw new BadInputException("%s needs a name of its own, not \"%s\".", product.input, name);
                }
                mosaics.put(product, mosaic);
            });
        }
        return mosaics;
    }

    /** The inputs, other than the samples and the method, that affect the cells of a product. */
    Map<String, String> cellInputs(Product product) {
        Map<String, String> cellInputs = new TreeMap<>(inputs);
        Stream.of(DATA, VALUE_ATTR, SOURCE_CRS, METHOD, MASTER).forEach(cellInputs::remove);
        Arrays.stream(Product.values()).forEach(each -> cellInputs.remove(each.input));
        if (product == Product.DEM) {
            cellInputs.remove(Z_FACTOR);
        }
        cellInputs.put(TILE_SIZE, Integer.toString(tileSize()));
        return cellInputs;
    }
}
