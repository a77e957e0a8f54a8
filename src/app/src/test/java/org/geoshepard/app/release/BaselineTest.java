package org.geoshepard.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineTest {
    private static final List<String> RELEASED = List.of("Fill takes dem", "Fill takes mode", "Fill requires dem");

    @Test
    void additionsAndDroppedRequirementsPass() {
        List<String> current = List.of(
                "Fill takes dem", "Fill takes mode", "Fill takes depth", "Thin takes data", "Thin requires data");
        assertThat(Baseline.breaks(RELEASED, current)).isEmpty();
    }

    @Test
    void aRemovedFactBreaks() {
        assertThat(Baseline.breaks(RELEASED, List.of("Fill takes dem", "Fill requires dem")))
                .containsExactly("removed: Fill takes mode");
    }

    @Test
    void aNewRequirementOfAReleasedSubjectBreaks() {
        assertThat(Baseline.breaks(RELEASED, List.of("Fill takes dem", "Fill takes mode", "Fill requires mode")))
                .containsExactly("added: Fill requires mode");
    }
}
