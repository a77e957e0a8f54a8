package org.geoshepard.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.geoshepard.core.surface.Method;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that method strings give the values that they gave when released. A row is a case, a method and values. */
class ReleasedMethodsTest {

    /**
     * The spacing of 32-bit cells near 1. Exact equality would tie the test to one platform, since {@link Math#exp}
     * and its like may differ in the last bit and the kernel matrices amplify that.
     */
    private static final double TOLERANCE = 1e-7;

    /**
     * rbf-ps solves one dense, ill-conditioned system. Its values move by up to 3e-5 under {@code
     * -XX:-UseLibmIntrinsic}, which the other methods pass within {@link #TOLERANCE}.
     */
    private static final double RBF_PS_TOLERANCE = 3e-4;

    static List<String> rows() throws IOException {
        return Baseline.read("methods.txt");
    }

    /** Completes each row without values, and adds the string that it reports. Only that is pinned for auto. */
    @BeforeAll
    static void pinNewRowsAtARelease() throws IOException {
        if (!Baseline.IS_RELEASE) {
            return;
        }
        Set<String> rows = new LinkedHashSet<>();
        for (String row : rows()) {
            String[] words = row.split(" ", -1);
            if (words.length > 2) {
                rows.add(row);
                continue;
            }
            PinnedCase input = PinnedCase.valueOf(words[0]);
            if (!words[1].startsWith("auto")) {
                rows.add(rowOf(input, words[1]));
            }
            rows.add(rowOf(input, input.run(words[1]).method()));
        }
        assertThat(rows.stream().map(row -> row.split("[ :]", -1)[1]))
                .as("The methods that have a row")
                .containsAll(Method.names().stream()
                        .filter(name -> !name.equals("auto"))
                        .toList());
        Baseline.write("methods.txt", rows);
    }

    private static String rowOf(PinnedCase input, String method) {
        return Arrays.stream(input.run(method).values())
                .mapToObj(value -> String.format(Locale.ROOT, "%.10f", value))
                .collect(Collectors.joining(" ", input + " " + method + " ", ""));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aMethodStringKeepsItsValues(String row) {
        String[] words = row.split(" ", -1);
        double[] released =
                Arrays.stream(words).skip(2).mapToDouble(Double::parseDouble).toArray();
        assertThat(PinnedCase.valueOf(words[0]).run(words[1]).values())
                .as(row)
                .containsExactly(released, within(words[1].equals("rbf-ps") ? RBF_PS_TOLERANCE : TOLERANCE));
    }
}
