package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geotools.api.data.Parameter;
import org.junit.jupiter.api.Test;

/** Generates {@code docs/reference.md} from the process definitions. */
class ProcessReferenceTest {
    private static final Path PAGE = Path.of(System.getProperty("geoshepard.root"), "docs", "reference.md");
    private static final String UPDATE =
            "mvn test -Dquick -Dtest=ProcessReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dupdate";

    @Test
    void theReferenceIsCurrent() throws IOException {
        String page = page();
        if (Boolean.getBoolean("update")) {
            Files.writeString(PAGE, page);
        }
        assertThat(PAGE).as("Run: " + UPDATE).content(StandardCharsets.UTF_8).isEqualTo(page);
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                <!-- Generated from the process definitions by: %s -->
                # Process reference

                Each process has the prefix `shepard:` in WPS, and the outputs `result` and [`report`](report.md). On the command line, names are in kebab case:
                `ReconstructDem` is `reconstruct-dem`, and `outputBBOX` is `--output-bbox`. Inputs in bold are required.
                Numbers and choices are sent as strings, so that a mistyped one is an error.
                [Samples, grids and zones](processes.md) has the rules that the processes share.

                | Process | Title |
                |---|---|
                """.formatted(UPDATE));
        for (ProcessDefinition<?> process : ShepardProcessFactory.DEFINITIONS) {
            page.append("| [`%s`](#%s) | %s |\n"
                    .formatted(process.name(), process.name().toLowerCase(Locale.ROOT), process.title()));
        }
        ShepardProcessFactory.DEFINITIONS.forEach(process -> page.append(section(process)));
        return page.toString();
    }

    private static String section(ProcessDefinition<?> process) {
        StringBuilder section = new StringBuilder("\n## %s\n\n%s\n\n| Input | Type | Meaning |\n|---|---|---|\n"
                .formatted(process.name(), process.description()));
        for (Input<?> input : process.inputs()) {
            Parameter<?> parameter = input.toParameter();
            String label = parameter.isRequired() ? "**`" + input.name() + "`**" : "`" + input.name() + "`";
            section.append("| %s | %s | %s |\n"
                    .formatted(
                            label,
                            input.type().label() + (input.type().isRepeatable() ? ", repeatable" : ""),
                            parameter.getDescription()));
        }
        return section
                + "\nReturns a %s. %s\n"
                        .formatted(
                                process.output().type().label(),
                                process.output().help());
    }
}
