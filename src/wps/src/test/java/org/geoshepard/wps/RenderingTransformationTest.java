package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.function.ProcessFunctionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processes as functions of a style, called as GeoTools' renderer calls them. */
class RenderingTransformationTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final String UTM = "EPSG:32633";
    private static final ReferencedEnvelope AREA = Layers.box(UTM, 500_000, 5_000_000, 501_024, 5_001_024);

    private static ListFeatureCollection hills(int count) {
        return Layers.random(count, AREA, (x, y) -> 50 * Math.sin(x / 90) * Math.cos(y / 70));
    }

    private static RenderingTransformation style(String process, ReferencedEnvelope box, int side, Object... more) {
        List<Object> pairs = new ArrayList<>(
                List.of("valueAttr", "elev", "outputBBOX", box, "outputWidth", side, "outputHeight", side));
        pairs.addAll(List.of(more));
        List<Expression> parameters = new ArrayList<>(List.of(FILTERS.function("parameter", FILTERS.literal("data"))));
        for (int i = 0; i < pairs.size(); i += 2) {
            parameters.add(
                    FILTERS.function("parameter", FILTERS.literal(pairs.get(i)), FILTERS.literal(pairs.get(i + 1))));
        }
        return (RenderingTransformation)
                new ProcessFunctionFactory().function(new NameImpl("shepard", process), parameters, null);
    }

    private static float[] draw(SimpleFeatureCollection layer, Object... more) {
        return cells(style("ReconstructDem", AREA, 32, more).evaluate(layer));
    }

    private static float[] cells(Object tile) {
        return Request.cells((GridCoverage2D) tile, 0, 0, Integer.MAX_VALUE);
    }

    /** The fit of some samples as a tile would get it. */
    private static Surface fitted(SimpleFeatureCollection layer, String method) {
        Map<String, Object> values = Map.of(
                "data",
                new org.geoshepard.wps.internal.rendering.RenderingTransformation.Layer(layer),
                "valueAttr",
                "elev");
        return SampleLayer.read(new Arguments(SampleInputs.GROUP, values), Job.unmonitored())
                .fit(Method.parse(method), Job.unmonitored());
    }

    @AfterEach
    void reset() {
        Setting.reset();
        SurfaceCache.clear();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ReconstructDem", "TerrainDerivative", "SphericalShepard"})
    void aTileEqualsItsPartOfTheWholeMap(String process) {
        SimpleFeatureCollection layer = hills(300);
        GridCoverage2D whole = (GridCoverage2D) style(process, AREA, 64).evaluate(layer);
        ReferencedEnvelope southEast = Layers.box(UTM, 500_512, 5_000_000, 501_024, 5_000_512);
        assertThat(cells(style(process, southEast, 32).evaluate(layer))).isEqualTo(Request.cells(whole, 32, 32, 32));
    }

    @Test
    void asksForTheWholeLayerWithAllItsAttributes() {
        Query narrow = new Query("survey", FILTERS.bbox("geom", 0, 0, 1, 1, null), Query.NO_NAMES);
        Query asked = style("ReconstructDem", AREA, 8).invertQuery(narrow, null);
        assertThat(asked.getFilter()).isEqualTo(Filter.INCLUDE);
        assertThat(asked.retrieveAllProperties()).isTrue();
    }

    @Test
    void leavesBlankWhatARequestWouldFailFor() {
        ReferencedEnvelope far = Layers.box(UTM, 700_000, 5_000_000, 701_000, 5_001_000);
        assertThat(style("ReconstructDem", far, 8).evaluate(hills(20))).isNull();
        assertThat(style("ReconstructDem", AREA, 8).evaluate(Layers.of(UTM))).isNull();
        assertThat(style("ReconstructDem", AREA, 8).evaluate(Layers.of(UTM, "POINT (500100 5000100)", null)))
                .isNull();
        assertThat(style("ReconstructDem", AREA, 8, "method", "triangular").evaluate(hills(2)))
                .isNull();
    }

    @Test
    void stillReportsAMistakeInTheStyle() {
        assertThatThrownBy(() -> draw(hills(20), "method", "krigging")).hasMessageContaining("krigging");
        assertThatThrownBy(() -> draw(hills(20), "valueAttr", "height")).hasMessageContaining("no attribute");
    }

    @Test
    void tilesOfEqualDataShareOneFit() {
        Surface first = fitted(hills(100), "auto");
        assertThat(fitted(hills(100), "auto")).isSameAs(first);
        assertThat(fitted(hills(100), "idw")).isNotSameAs(first);
    }

    @Test
    void anEditOrAnotherFilterShowsAtOnce() {
        ListFeatureCollection layer = hills(100);
        float[] before = draw(layer);
        layer.iterator().next().setAttribute("elev", 500.0);
        float[] edited = draw(layer);
        SimpleFeatureCollection restricted =
                layer.subCollection(FILTERS.less(FILTERS.property("rank"), FILTERS.literal(50)));
        float[] filtered = draw(restricted);
        SurfaceCache.clear();
        assertThat(edited).isNotEqualTo(before).isEqualTo(draw(layer));
        SurfaceCache.clear();
        assertThat(filtered).isNotEqualTo(edited).isEqualTo(draw(restricted));
    }

    @Test
    void theSameNumbersInAnotherCrsOrAsALineAreOtherData() {
        Surface points = fitted(Layers.of(UTM, "MULTIPOINT (500000 10, 500010 20)", 1), "idw");
        assertThat(fitted(Layers.of("EPSG:32634", "MULTIPOINT (500000 10, 500010 20)", 1), "idw"))
                .isNotSameAs(points);
        assertThat(fitted(Layers.of(UTM, "LINESTRING (500000 10, 500010 20)", 1), "idw"))
                .isNotSameAs(points);
    }

    @Test
    void theCacheDropsTheLeastRecentlyUsedToKeepItsBound() {
        Setting.override(Map.of(Setting.CACHE_MB.key(), "1"));
        List<String> made = new ArrayList<>();
        for (String key : "a b a c a b huge huge a".split(" ", -1)) {
            SurfaceCache.get(
                    List.of(key),
                    Boolean.class,
                    () -> made.add(key),
                    unused -> key.equals("huge") ? 2 << 20 : 400 << 10);
        }
        assertThat(made).containsExactly("a", "b", "c", "b", "huge", "huge");
    }

    @Test
    void tilesThatComeTogetherWaitForOneFit() throws InterruptedException {
        AtomicInteger fits = new AtomicInteger();
        List<Thread> tiles = new ArrayList<>();
        Supplier<Integer> slowFit = () -> {
            while (tiles.stream()
                                    .filter(tile -> tile.getState() == Thread.State.WAITING)
                                    .count()
                            < 3
                    && fits.get() == 0) {
                Thread.onSpinWait();
            }
            return fits.incrementAndGet();
        };
        for (int i = 0; i < 4; i++) {
            tiles.add(new Thread(() -> SurfaceCache.get(List.of("layer"), Integer.class, slowFit, unused -> 1)));
        }
        tiles.forEach(Thread::start);
        for (Thread tile : tiles) {
            tile.join(20_000);
        }
        assertThat(fits.getAndSet(-1)).isOne();
    }
}
