package org.geoshepard.wps.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    private enum Shape {
        FLAT,
        GENTLE_SLOPE
    }

    private static final Input<Integer> ROWS =
            Input.of("rows", "Rows", ValueType.COUNT).help("The number of rows.");
    private static final Input<Double> DEPTH = Input.of("depth", "Depth", ValueType.POSITIVE)
            .unit("m")
            .help("How deep.")
            .withDefault("1.5");
    private static final Input<Optional<Shape>> SHAPE = Input.of("shape", "Shape", ValueType.choiceOf(Shape.class))
            .help("Default: flat.")
            .optional("by the data");

    private static Arguments of(Map<String, ?> values) {
        return new Arguments(List.of(ROWS, DEPTH, SHAPE), values);
    }

    @Test
    void parsesTextAndConvertsOtherClasses() {
        Arguments arguments = of(Map.of("rows", 3, "depth", " 2e1 ", "shape", "gentleSlope"));

        assertThat(arguments.get(ROWS)).isEqualTo(3);
        assertThat(arguments.get(DEPTH)).isEqualTo(20);
        assertThat(arguments.get(SHAPE)).contains(Shape.GENTLE_SLOPE);
    }

    @Test
    void aBlankValueIsOmittedAndOneThatEqualsTheDefaultIsGiven() {
        Arguments blank = of(Map.of("rows", "3", "depth", " "));

        assertThat(blank.has(DEPTH)).isFalse();
        assertThat(blank.get(DEPTH)).isEqualTo(1.5);
        assertThat(blank.get(SHAPE)).isEmpty();
        assertThat(blank.with(DEPTH, "1.5").has(DEPTH)).isTrue();
    }

    @Test
    void everyValueIsValidatedBeforeItIsUsed() {
        assertThatThrownBy(() -> of(Map.of())).hasMessage("rows is missing. The number of rows.");
        assertThatThrownBy(() -> of(Map.of("rows", 2.7))).hasMessageStartingWith("rows must be a whole number");
        assertThatThrownBy(() -> of(Map.of("rows", 1, "depth", "5d")))
                .hasMessageStartingWith("depth must be a number above 0");
        assertThatThrownBy(() -> of(Map.of("rows", 1, "shape", "steep")))
                .hasMessage("shape must be one of flat, gentle-slope, not \"steep\".");
        assertThatThrownBy(() ->
                        new Arguments(List.of(Input.of("dem", "DEM", ValueType.RASTER)), Map.of("dem", "dem.tif")))
                .hasMessage("dem must be a raster, not \"dem.tif\".");
    }

    @Test
    void aRepeatableInputTakesOneValueOrAList() {
        Input<List<Integer>> rows = ROWS.repeatable();

        assertThat(new Arguments(List.of(rows), Map.of("rows", "3")).get(rows)).containsExactly(3);
        assertThat(new Arguments(List.of(rows), Map.of("rows", List.of(3, "4"))).get(rows))
                .containsExactly(3, 4);
        assertThatThrownBy(() -> new Arguments(List.of(rows), Map.of("rows", List.of())))
                .hasMessageStartingWith("rows is missing");
        assertThat(rows.toParameter().getMaxOccurs()).isGreaterThan(1);
    }

    @Test
    void sharedCodeGetsTheDefaultOfAProcessThatOverridesIt() {
        Arguments arguments = new Arguments(List.of(DEPTH.withDefault("7")), Map.of());

        assertThat(arguments.get(DEPTH)).isEqualTo(7);
        assertThat(arguments.has(DEPTH)).isFalse();
    }

    @Test
    void readingAnUndeclaredInputIsAProgrammingError() {
        assertThatThrownBy(() -> new Arguments(List.of(SHAPE), Map.of("depth", "2")).get(DEPTH))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theAdvertisedDefaultIsTheDeclaredOneWhateverTheHelpSays() {
        Parameter<?> depth = DEPTH.toParameter();

        assertThat((Object) depth.getDefaultValue()).isEqualTo("1.5");
        assertThat(depth.getTitle().toString()).isEqualTo("Depth (m)");
        assertThat(depth.getDescription().toString()).isEqualTo("How deep. Default: 1.5.");
        assertThat((Object) SHAPE.toParameter().getDefaultValue()).isNull();
    }

    @Test
    void anInvalidDefaultFailsWhereItIsDeclared() {
        assertThatThrownBy(() -> ROWS.withDefault("none")).hasMessageStartingWith("rows must be");
    }
}
