package org.geoshepard.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.io.Boxes;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.Notice;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.LocalCopy;
import org.geoshepard.spark.fs.Selection;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.tile.Product;
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * The user's inputs, kept as text so that they can be serialized to the executors.
 *
 * @param data each value of that input
 * @param inputs the others, by name
 */
record DemRequest(List<String> data, Map<String, String> inputs, boolean isQuiet) implements Serializable {

    static final String DATA = SampleInputs.DATA.name();

    static final String SOURCE_CRS = SampleInputs.SOURCE_CRS.name();
    static final String METHOD = SampleInputs.METHOD.name();
    static final String OUTPUT_CRS = GridInputs.OUTPUT_CRS.name();
    static final String BOX = GridInputs.BOX.name();
    static final String BOUNDARY = DemMask.BOUNDARY.name();
    static final String Z_FACTOR = TerrainInputs.Z_FACTOR.name();
    static final String REPORT = Output.REPORT;
    static final String MASTER = "master";
    static final String TILE_SIZE = "tileSize";

    static final int DEFAULT_TILE_SIZE = 2048;

    private static final int MIN_TILE_SIZE = 16;

    /** One task holds a tile with its derivatives, which at this size take about 0.3 GB. */
    private static final int MAX_TILE_SIZE = 4096;

    Optional<String> text(String input) {
        return Optional.ofNullable(inputs.get(input));
    }

    List<Selection> selections() {
        if (data.isEmpty()) {
            throw new BadInputException("data is missing. Give a file or a folder.");
        }
        return data.stream().map(Selection::parse).toList();
    }

    Optional<Selection> boundary() {
        return text(BOUNDARY).map(Selection::parse);
    }

    Optional<CoordinateReferenceSystem> sourceCrs() {
        return text(SOURCE_CRS).map(text -> CrsText.decode(SOURCE_CRS, text));
    }

    ReadOptions readOptions() {
        return ReadOptions.of(inputs);
    }

    Method method() {
        Method method = SampleInputs.methodOf(new Arguments(SampleInputs.OF_METHOD, inputs));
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

    /** The arguments that define the grid. Reads the boundary, if there is one, and passes on what its reader says. */
    Arguments gridArguments(HadoopFiles fs, Monitor monitor) {
        Map<String, Object> values = new HashMap<>(inputs);
        text(BOX).ifPresent(text -> values.put(BOX, Boxes.parse(BOX, text, CrsText::decode)));
        text(OUTPUT_CRS).ifPresent(text -> values.put(OUTPUT_CRS, CrsText.decode(OUTPUT_CRS, text)));
        boundary().ifPresent(selection -> values.put(BOUNDARY, layerOf(selection, fs, monitor)));
        return new Arguments(TiledDemGrid.INPUTS, values);
    }

    private static SimpleFeatureCollection layerOf(Selection selection, HadoopFiles fs, Monitor monitor) {
        try (LocalCopy copy = new LocalCopy(selection.path(), fs)) {
            return copy.read(file -> {
                Source source = new Source(file);
                SimpleFeatureCollection layer =
                        FeatureFiles.read(source, OpenOptions.DEFAULT.withPart(selection.part()));
                Notice.report(copy.noticesOf(source), monitor);
                return layer;
            });
        }
    }

    /** The same request with qualified input paths, which the methods that read them require. */
    DemRequest resolved(HadoopFiles fs) {
        Map<String, String> resolved = new TreeMap<>(inputs);
        resolved.computeIfPresent(
                BOUNDARY, (name, text) -> Selection.resolve(text, fs).text());
        return new DemRequest(
                data.stream().map(text -> Selection.resolve(text, fs).text()).toList(), resolved, isQuiet);
    }

    /** The inputs that a report lists: those that were given, other than files and the master. */
    Map<String, String> literals() {
        Map<String, String> literals = new TreeMap<>(inputs);
        Stream.of(BOUNDARY, MASTER, REPORT).forEach(literals::remove);
        Arrays.stream(Product.values()).forEach(product -> literals.remove(product.input));
        return literals;
    }

    /** The inputs, other than the samples and the method, that affect the cells of a product. */
    Map<String, String> cellInputs(Product product) {
        Map<String, String> cellInputs = literals();
        cellInputs.remove(METHOD);
        text(BOUNDARY).ifPresent(text -> cellInputs.put(BOUNDARY, text));
        readOptions().inputs().keySet().forEach(cellInputs::remove);

        if (product == Product.DEM) {
            cellInputs.remove(Z_FACTOR);
        }
        cellInputs.put(TILE_SIZE, Integer.toString(tileSize()));
        return cellInputs;
    }
}
