package org.geoshepard.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;

/** What the user asked for, as the text of each input by its name, so that it can travel to the executors. */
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
    static final String VERSION =
            Objects.requireNonNullElse(DemRequest.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private static final int LEAST_TILE_SIZE = 16;

    /** One task holds a tile with its derivatives, which at this size take about 0.3 GB. */
    private static final int GREATEST_TILE_SIZE = 4096;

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

    Method method() {
        Method method = new Arguments(List.of(SampleInputs.METHOD), inputs).get(SampleInputs.METHOD);
        PagedSamples.requireLocal(method);
        return method;
    }

    int tileSize() {
        String text =
                text(TILE_SIZE).orElse(Integer.toString(DEFAULT_TILE_SIZE)).strip();
        int size = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (size < LEAST_TILE_SIZE || size > GREATEST_TILE_SIZE) {
            throw new BadInputException(
                    "tileSize must be a whole number from %d to %d, not \"%s\".",
                    LEAST_TILE_SIZE, GREATEST_TILE_SIZE, text);
        }
        return size;
    }

    /** The arguments with which one batch of points is read. */
    Arguments sampleArguments(SimpleFeatureCollection batch) {
        Map<String, Object> values = new HashMap<>(inputs);
        values.put(DATA, batch);
        sourceCrs().ifPresent(crs -> values.put(SOURCE_CRS, crs));
        return new Arguments(SampleInputs.GROUP, values);
    }

    /** The arguments that define the grid. Reads the boundary, if there is one. */
    Arguments gridArguments(HadoopFiles disk) {
        Map<String, Object> values = new HashMap<>(inputs);
        text(BOX).ifPresent(text -> values.put(BOX, Boxes.parse(BOX, text, CrsText::decode)));
        text(BOUNDARY).ifPresent(text -> values.put(BOUNDARY, layerOf(Selection.parse(text), disk)));
        return new Arguments(TiledDemGrid.INPUTS, values);
    }

    private static SimpleFeatureCollection layerOf(Selection selection, HadoopFiles disk) {
        try (LocalCopy copy = new LocalCopy(selection.path(), disk)) {
            return copy.read(file -> FeatureFiles.read(file, selection.part(), Monitor.NONE));
        }
    }

    /** The same request with its input files named in full, which the methods that read them rely on. */
    DemRequest resolved(HadoopFiles disk) {
        Map<String, String> resolved = new TreeMap<>(inputs);
        Stream.of(DATA, BOUNDARY)
                .forEach(input -> resolved.computeIfPresent(
                        input, (name, text) -> Selection.resolve(text, disk).text()));
        return new DemRequest(resolved);
    }

    /** Where each product that was asked for goes. */
    Map<Product, Mosaic> mosaics(HadoopFiles disk) {
        Map<Product, Mosaic> mosaics = new EnumMap<>(Product.class);
        for (Product product : Product.values()) {
            text(product.input).ifPresent(name -> {
                Mosaic mosaic = Mosaic.at(product.input, disk.qualified(new Path(name)));
                if (mosaics.values().stream().anyMatch(other -> other.folder().equals(mosaic.folder()))) {
                    throw new BadInputException("%s needs a name of its own, not \"%s\".", product.input, name);
                }
                mosaics.put(product, mosaic);
            });
        }
        return mosaics;
    }

    /** The inputs that shape the cells of a product, beyond the samples and the method. */
    Map<String, String> shaping(Product product) {
        Map<String, String> shaping = new TreeMap<>(inputs);
        Stream.of(DATA, VALUE_ATTR, SOURCE_CRS, METHOD, MASTER).forEach(shaping::remove);
        Arrays.stream(Product.values()).forEach(each -> shaping.remove(each.input));
        if (product == Product.DEM) {
            shaping.remove(Z_FACTOR);
        }
        shaping.put(TILE_SIZE, Integer.toString(tileSize()));
        return shaping;
    }
}
