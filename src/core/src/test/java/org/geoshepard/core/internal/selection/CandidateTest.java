package org.geoshepard.core.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class CandidateTest {

    @Test
    void everyStartIsOnTheGrids() {
        assertThat(Candidate.STARTS)
                .allSatisfy(start -> assertThat(start.penalty(true, 100)).isGreaterThanOrEqualTo(1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Candidate(1.5, 0.6, 0.2).penalty(true, 100));
    }

    @Test
    void aGivenSmoothingIncursNoPenalty() {
        Candidate candidate = new Candidate(2.5, 1, 1e-8);
        assertThat(candidate.penalty(false, 100)).isGreaterThan(1);
        assertThat(candidate.withNeutralNugget().penalty(false, 100)).isOne();
    }

    @Test
    void aLowPowerIsPenalisedOnContoursOnly() {
        Candidate rough = new Candidate(1, 1, 1);
        assertThat(rough.penalty(false, 100)).isOne();
        assertThat(rough.penalty(true, 100)).isGreaterThan(1);
    }

    @Test
    void aHighPowerWithALargeNuggetIsPenalisedOnFewTrials() {
        Candidate smoothAndNoisy = new Candidate(3, 1, 25);
        assertThat(smoothAndNoisy.penalty(false, 100)).isGreaterThan(1.05);
        assertThat(smoothAndNoisy.penalty(false, 1500)).isLessThan(1.01);
        assertThat(new Candidate(3, 1, 0.2).penalty(false, 100)).isOne();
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
