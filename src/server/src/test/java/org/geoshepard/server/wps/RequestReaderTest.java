package org.geoshepard.server.wps;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.ows.OwsException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits that apply while a body of undeclared length is read. */
class RequestReaderTest {
    private static final RequestLimits LIMITS = new RequestLimits(2 << 20, 3);

    static Stream<Arguments> oversizedContent() {
        return Stream.of(
                Arguments.of("<ComplexData>%s</ComplexData>", "5,5,2\n", 400_000, "larger than the limit of 2 MB"),
                Arguments.of("<!--%s-->", "x", 1_500_000, "outside its inline data"),
                Arguments.of("%s", "<abcdefgh/>", 150_000, "outside its inline data"),
                Arguments.of("%s", "<a>", 1000, "nests deeper"));
    }

    @ParameterizedTest
    @MethodSource("oversizedContent")
    void stopsAtTheLimit(String wrapper, String unit, int count, String message, @TempDir Path folder) {
        String request = "<Execute>" + wrapper.replace("%s", unit.repeat(count)) + "</Execute>";
        InputStream body = new ByteArrayInputStream(request.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> RequestReader.read(body, LIMITS, new TempFolder(folder)))
                .isInstanceOf(OwsException.class)
                .hasMessageContaining(message);
    }
}
