package org.geoshepard.core.internal.selection;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The values that a search may try for one parameter. Each carries its own penalty, and is referred to by value, so
 * inserting one changes nothing but which values are adjacent. Immutable.
 */
final class ParameterGrid {

    /** A value, and the penalties that it incurs: one entry for each time that a penalty applies. */
    record Entry(double value, List<Penalty> penalties) {}

    private final List<Entry> entries;

    /** The entries may be in any order. */
    ParameterGrid(Entry... entries) {
        this.entries = List.of(entries);
    }

    static Entry free(double value) {
        return new Entry(value, List.of());
    }

    static Entry penalised(double value, Penalty penalty, int times) {
        return new Entry(value, Collections.nCopies(times, penalty));
    }

    /** The penalties of a value, which must be on the grid. */
    List<Penalty> penaltiesOf(double value) {
        return entries.stream()
                .filter(entry -> entry.value == value)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(value + " is not on the grid."))
                .penalties;
    }

    /** The adjacent value in a direction of -1 or 1, if there is one. A direction of 0 gives the value itself. */
    OptionalDouble next(double value, int direction) {
        DoubleStream beyond =
                entries.stream().mapToDouble(Entry::value).filter(other -> Math.signum(other - value) == direction);
        return direction < 0 ? beyond.max() : beyond.min();
    }
}
