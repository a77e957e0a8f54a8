package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The released {@code execute} methods must pass each parameter on under its own name. */
@Tag("slow")
class PositionalCallTest {
    private static final String UTM = "EPSG:32611";
    private static final AffineTransform CELLS = new AffineTransform(10, 0, 0, -10, 500_000, 200);

    private static final GridCoverage2D DEM = Rasters.of(UTM, CELLS, 20, 20, PositionalCallTest::valley);

    /** A value for each name in the cases. None is a default. */
    private static final Map<String, Object> VALUES = Map.ofEntries(
            Map.entry("data", samples()),
            Map.entry("valueAttr", "elev"),
            Map.entry("sourceCRS", Layers.crs(UTM)),
            Map.entry("method", "idw"),
            Map.entry("outputBBOX", Layers.box(UTM, 500_020, 20, 500_180, 160)),
            Map.entry("cellSize", "20"),
            Map.entry("outputWidth", "9"),
            Map.entry("outputHeight", "6"),
            Map.entry("boundary", square()),
            Map.entry("zones", square()),
            Map.entry("zoneMode", "separate"),
            Map.entry("maxDistance", "12"),
            Map.entry("targets", Layers.of(UTM, "POINT Z (500090 70 2)", 0)),
            Map.entry("space", "volume"),
            Map.entry("verticalScale", "30"),
            Map.entry("levels", "1,2"),
            Map.entry("dem", DEM),
            Map.entry("directions", Rasters.of(UTM, CELLS, 20, 20, (x, y) -> 4)),
            Map.entry("weights", DEM),
            Map.entry("encoding", "taudem"),
            Map.entry("routing", "dinf"),
            Map.entry("unit", "area"),
            Map.entry("mode", "breach"),
            Map.entry("streams", Layers.of(UTM, "LINESTRING (500050 190, 500060 5)", 0)),
            Map.entry("burnDepth", "4"),
            Map.entry("threshold", "0.002"),
            Map.entry("zFactor", "3"),
            Map.entry("derivative", "hillshade"),
            Map.entry("outlets", Layers.of(UTM, "POINT (500045 45)", 0)),
            Map.entry("snapDistance", "0"),
            Map.entry("domain", Layers.of(null, "POLYGON ((500000 0, 500200 0, 500200 200, 500000 200, 500000 0))", 0)),
            Map.entry("conditions", Layers.of(null, "LINESTRING Z (500010 0 1, 500010 200 9)", 0)),
            Map.entry(
                    "level",
                    Layers.of(
                            null,
                            "POLYGON Z ((500010 10 5, 500190 10 5, 500190 190 5, 500010 190 5, 500010 10 5))",
                            0)),
            Map.entry("equation", "poisson:source=1e-3"),
            Map.entry("spacing", "25"),
            Map.entry(
                    "voids",
                    Rasters.of(
                            UTM,
                            CELLS,
                            20,
                            20,
                            (x, y) -> Math.hypot(x - 500_100, y - 100) < 40 ? Double.NaN : valley(x, y))));

    private static double valley(double x, double y) {
        return Math.abs(x - 500_100) / 7 + y / 9 + 3 * Math.sin(x / 9) * Math.cos(y / 11);
    }

    private static SimpleFeatureCollection samples() {
        Random random = new Random(1);
        Object[] pairs = new Object[2 * 80];
        for (int i = 0; i < pairs.length; i += 2) {
            Coordinate at = new Coordinate(500_000 + 200 * random.nextDouble(), 200 * random.nextDouble(), i % 7);
            pairs[i] = new GeometryFactory().createPoint(at);
            pairs[i + 1] = valley(at.x, at.y);
        }
        return Layers.of("EPSG:32612", pairs);
    }

    private static SimpleFeatureCollection square() {
        return Layers.of(UTM, "POLYGON ((500050 50, 500150 50, 500150 150, 500050 150, 500050 50))", 0);
    }

    /** Each case lists the parameters of release 0.1.0 in order: a dash for null, or a name with an optional value. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ConditionDem dem mode streams burnDepth",
                "CrossValidate data valueAttr sourceCRS method space verticalScale",
                "DrainageIndex dem index=spi - routing zFactor",
                "DrainageIndex dem index=hand threshold - -",
                "FillVoids dem=voids method maxDistance",
                "FlowAccumulation dem - - routing weights unit",
                "FlowAccumulation - directions encoding - - -",
                "FlowDirection dem routing",
                "InterpolatePoints data valueAttr sourceCRS method targets space verticalScale",
                "InterpolatePoints data valueAttr sourceCRS method targets space",
                "InterpolateVolume data valueAttr sourceCRS method levels verticalScale outputBBOX cellSize - -",
                "InterpolateVolume data valueAttr - method levels - - - outputWidth outputHeight",
                "ReconstructDem data valueAttr sourceCRS method outputBBOX cellSize - - boundary maxDistance",
                "ReconstructDem data - - method - - outputWidth outputHeight - -",
                "ResampleDem dem method outputBBOX cellSize - -",
                "ResampleDem dem method - - outputWidth outputHeight",
                "SolveField domain conditions=level equation method=rbf-ps - snapDistance=15 - outputBBOX cellSize - -",
                "SolveField domain conditions - - spacing snapDistance=15 sourceCRS - - outputWidth outputHeight",
                "SphericalShepard data valueAttr sourceCRS method outputBBOX cellSize - - zones zoneMode maxDistance",
                "SphericalShepard data - - method - - outputWidth outputHeight - - -",
                "Streams dem threshold zFactor",
                "SurfaceError data valueAttr sourceCRS method outputBBOX cellSize - -",
                "SurfaceError data - - method - - outputWidth outputHeight",
                "TerrainDerivative dem - derivative zFactor - - - - - - -",
                "TerrainDerivative - data - - valueAttr sourceCRS method outputBBOX cellSize - -",
                "TerrainDerivative - data - - - - method - - outputWidth outputHeight",
                "Watersheds dem outlets snapDistance -",
                "Watersheds dem - - threshold",
                "ZonalSummary data valueAttr sourceCRS method zones zoneMode"
            })
    void equalsTheCallByName(String call) throws ReflectiveOperationException {
        List<String> words = List.of(call.split(" "));
        String process = words.get(0);
        List<Object> positional = new ArrayList<>();
        Map<String, Object> named = new HashMap<>();
        for (String word : words.subList(1, words.size())) {
            String text = word.substring(word.indexOf('=') + 1);
            Object value = word.equals("-") ? null : VALUES.getOrDefault(text, text);
            positional.add(value);
            if (value != null) {
                named.put(word.replaceFirst("=.*", ""), value);
            }
        }
        positional.add(null);
        String expected = byName(process, named);

        assertThat(describe(byPosition(process, positional))).isEqualTo(expected);
        for (String input : named.keySet()) {
            Map<String, Object> others = new HashMap<>(named);
            others.remove(input);
            assertThat(byName(process, others))
                    .as("The case must be sensitive to " + input)
                    .isNotEqualTo(expected);
        }
    }

    private static Object byPosition(String process, List<Object> arguments) throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.geoshepard.wps." + process);
        Method execute = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals("execute") && method.getParameterCount() == arguments.size())
                .findAny()
                .orElseThrow();
        return execute.invoke(type.getConstructor().newInstance(), arguments.toArray());
    }

    private static String byName(String process, Map<String, Object> arguments) {
        try {
            return describe(new ShepardProcessFactory()
                    .create(new NameImpl("shepard", process))
                    .execute(arguments, null)
                    .get("result"));
        } catch (ProcessException e) {
            return e.getMessage();
        }
    }

    private static String describe(Object result) {
        if (result instanceof GridCoverage2D raster) {
            return CRS.toSRS(raster.getCoordinateReferenceSystem())
                    + raster.getEnvelope2D()
                    + Arrays.hashCode(Request.cells(raster, 0, 0, Integer.MAX_VALUE));
        }
        SimpleFeatureCollection layer = (SimpleFeatureCollection) result;
        return CRS.toSRS(layer.getSchema().getCoordinateReferenceSystem())
                + DataUtilities.list(layer).stream()
                        .map(SimpleFeature::getAttributes)
                        .toList();
    }
}
