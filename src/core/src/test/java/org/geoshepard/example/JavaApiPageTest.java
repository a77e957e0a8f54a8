package org.geoshepard.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks {@code docs/java-api.md} against {@link Valley} and the POM. This package sees only the public API. */
class JavaApiPageTest {
    private static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));

    @Test
    void showsTheSourceOfTheExample() throws IOException {
        String source = Files.readString(ROOT.resolve("src/core/src/test/java/org/geoshepard/example/Valley.java"));
        assertThat(codeBlock("java")).isEqualToNormalizingNewlines(source.substring(source.indexOf("import ")));
    }

    @Test
    void showsWhatTheExamplePrints() throws IOException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Valley.main(new String[0]);
        } finally {
            System.setOut(original);
        }
        assertThat(codeBlock("text")).isEqualToNormalizingNewlines(printed.toString(UTF_8));
    }

    @Test
    void showsTheCoordinatesOfThisModule() throws IOException {
        String pom = Files.readString(ROOT.resolve("src/core/pom.xml"));
        assertThat(codeBlock("xml"))
                .contains(
                        firstMatch("(<groupId>.*</groupId>)", pom),
                        firstMatch("(?s)</parent>.*?(<artifactId>.*?</artifactId>)", pom),
                        firstMatch("(<version>.*</version>)", pom));
    }

    private static String codeBlock(String language) throws IOException {
        return firstMatch("(?s)```" + language + "\\R(.*?)```", Files.readString(ROOT.resolve("docs/java-api.md")));
    }

    private static String firstMatch(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(matcher.find()).as(regex).isTrue();
        return matcher.group(1);
    }
}
