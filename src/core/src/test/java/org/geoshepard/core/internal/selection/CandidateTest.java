package org.geoshepard.core.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class CandidateTest {

    @Test
    void everyStartIsOnTheGrids() {
        assertThat(Candidate.STARTS)
                .allSatisfy(start -> assertThat(start.penalty(true)).isGreaterThanOrEqualTo(1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Candidate(1.5, 0.6, 0.2).penalty(true));
    }

    @Test
    void aGivenSmoothingIncursNoPenalty() {
        Candidate candidate = new Candidate(2.5, 1, 1e-8);
        assertThat(candidate.penalty(false)).isGreaterThan(1);
        assertThat(candidate.withNeutralNugget().penalty(false)).isOne();
    }

    @Test
    void aLowPowerIsPenalisedOnContoursOnly() {
        Candidate rough = new Candidate(1, 1, 1);
        assertThat(rough.penalty(false)).isOne();
        assertThat(rough.penalty(true)).isGreaterThan(1);
    }

    @Test
    void neighboursStopAtTheEndsOfTheGrids() {
        assertThat(new Candidate(1, 1e-4, 1e-12).neighbours())
                .containsExactly(
                        new Candidate(1.5, 1e-4, 1e-12),
                        new Candidate(1, 0.01, 1e-12),
                        new Candidate(1, 1e-4, 1e-10),
                        new Candidate(1.5, 1e-4, 1e-10));
    }
}
