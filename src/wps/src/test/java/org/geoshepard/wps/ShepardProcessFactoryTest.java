package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.junit.jupiter.api.Test;

class ShepardProcessFactoryTest {
    private static final ProcessFactory FACTORY = new ShepardProcessFactory();

    private static Parameter<?> input(String process, String name) {
        return FACTORY.getParameterInfo(new NameImpl("shepard", process)).get(name);
    }

    @Test
    void everyInputHasATitleAndSaysWhatHappensWithoutIt() {
        for (Name name : FACTORY.getNames()) {
            for (Parameter<?> input : FACTORY.getParameterInfo(name).values()) {
                String what = name + " " + input.getName();
                assertThat(input.getTitle().toString()).as(what).matches("[A-Z].*");
                if (!input.isRequired()) {
                    assertThat(input.getDescription().toString()).as(what).containsPattern("Default: |instead of");
                }
                // GeoServer would turn a mistyped number into the default.
                assertThat(Number.class.isAssignableFrom(input.getType()))
                        .as(what)
                        .isFalse();
            }
        }
    }

    @Test
    void everyInputHasHelpInWholeSentences() {
        ShepardProcessFactory.DEFINITIONS.forEach(process -> assertThat(process.inputs())
                .as(process.name())
                .allSatisfy(
                        input -> assertThat(input.toParameter().getDescription().toString())
                                .matches("\\S.*\\.")));
    }

    @Test
    void aFailureReachesBothTheListenerAndTheCaller() {
        List<Throwable> reported = new ArrayList<>();
        ProgressListener listener = new NullProgressListener() {
            @Override
            public void exceptionOccurred(Throwable failure) {
                reported.add(failure);
            }
        };
        assertThatThrownBy(
                        () -> FACTORY.create(new NameImpl("shepard", "Streams")).execute(Map.of(), listener))
                .isInstanceOf(ProcessException.class)
                .hasMessageStartingWith("dem is missing.")
                .hasNoCause()
                .isIn(reported);
    }

    @Test
    void advertisesChoicesAndTheDefaultsThatCanBeTyped() {
        assertThat(input("FlowDirection", "routing").metadata).containsEntry(Parameter.OPTIONS, List.of("d8", "dinf"));
        assertThat((Object) input("DrainageIndex", "routing").getDefaultValue()).isEqualTo("mfd");
        assertThat((Object) input("ReconstructDem", "method").getDefaultValue()).isEqualTo("auto");
        assertThat((Object) input("Streams", "threshold").getDefaultValue()).isNull();
        assertThat(input("SphericalShepard", "zoneMode").getTitle().toString()).isEqualTo("Zone mode");
    }
}
