package org.geoshepard.core.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.core.internal.selection.ParameterGrid.free;
import static org.geoshepard.core.internal.selection.ParameterGrid.penalised;
import static org.geoshepard.core.internal.selection.Penalty.FLAT_KERNEL;

import org.junit.jupiter.api.Test;

class ParameterGridTest {

    @Test
    void insertingAValueChangesOnlyWhichAreAdjacent() {
        ParameterGrid before = new ParameterGrid(free(2), penalised(8, FLAT_KERNEL, 1));
        ParameterGrid after = new ParameterGrid(free(2), penalised(8, FLAT_KERNEL, 1), penalised(4, FLAT_KERNEL, 1));

        assertThat(before.next(2, 1)).hasValue(8);
        assertThat(after.next(2, 1)).hasValue(4);
        assertThat(after.next(8, -1)).hasValue(4);
        assertThat(after.penaltiesOf(8)).isEqualTo(before.penaltiesOf(8)).containsExactly(FLAT_KERNEL);
    }
}
