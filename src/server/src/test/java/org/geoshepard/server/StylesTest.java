package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StylesTest {
    private static final Pattern FUNCTION = Pattern.compile("name=\"shepard:(\\w+)\"");
    private static final Pattern PARAMETER = Pattern.compile("name=\"parameter\">\\s*<ogc:Literal>(\\w+)");

    static List<String> styles() {
        return Requests.namesIn("styles", ".sld");
    }

    private static String read(String style) {
        return Requests.read(Requests.ROOT.resolve("styles/" + style + ".sld"));
    }

    @ParameterizedTest
    @MethodSource("styles")
    void aStyleIsNamedAfterItsFileAndUsesExistingProcessInputs(String style) {
        String sld = read(style);
        assertThat(sld).contains("<Name>" + style + "</Name>");
        Matcher function = FUNCTION.matcher(sld);
        assertThat(function.find()).isEqualTo(style.contains("live"));
        PARAMETER
                .matcher(sld)
                .results()
                .forEach(parameter -> assertThat(new ShepardProcessFactory()
                                .getParameterInfo(new NameImpl("shepard", function.group(1))))
                        .containsKey(parameter.group(1)));
    }

    @Test
    void examplesNameStylesThatExist() {
        List<String> named = RequestSuiteTest.examples().stream()
                .flatMap(name -> Pattern.compile("geoshepard-[\\w-]+")
                        .matcher(Requests.example(name))
                        .results())
                .map(MatchResult::group)
                .toList();
        assertThat(named).isNotEmpty().isSubsetOf(styles());
    }
}
