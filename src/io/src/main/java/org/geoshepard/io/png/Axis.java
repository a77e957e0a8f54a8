package org.geoshepard.io.png;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Places values along a colour ramp, and labels it. */
interface Axis {

    /** A tick mark, with the lines of its label. */
    record Tick(double position, List<String> lines) {}

    /** From 0 to 1 for a value within the range of the axis, and beyond for any other. */
    double positionOf(double value);

    /** In ascending order. An axis that has a choice gives at most {@code limit}. */
    List<Tick> ticks(int limit);

    /** An axis of no length has its one value in the middle. */
    record Linear(double low, double high) implements Axis {
        @Override
        public double positionOf(double value) {
            return high > low ? (value - low) / (high - low) : 0.5;
        }

        @Override
        public List<Tick> ticks(int limit) {
            return ticksAt(RoundNumbers.within(low, high, limit), this);
        }
    }

    /** Needs {@code 0 < low < high}. */
    record Logarithmic(double low, double high) implements Axis {
        @Override
        public double positionOf(double value) {
            return Math.log(Math.max(0, value) / low) / Math.log(high / low);
        }

        @Override
        public List<Tick> ticks(int limit) {
            List<BigDecimal> powers = RoundNumbers.powersOfTenWithin(low, high, limit);
            return ticksAt(powers.size() > 1 ? powers : RoundNumbers.within(low, high, limit), this);
        }
    }

    /** A full turn from 0, with evenly spaced ticks of which the first and the last are at its ends. */
    record Cyclic(double period, List<String> angles, List<String> directions) implements Axis {
        @Override
        public double positionOf(double value) {
            return value / period - Math.floor(value / period);
        }

        @Override
        public List<Tick> ticks(int limit) {
            return IntStream.range(0, angles.size())
                    .mapToObj(i -> new Tick(i / (angles.size() - 1.0), List.of(angles.get(i), directions.get(i))))
                    .toList();
        }
    }

    /** Classes of equal width, whose codes are 1, 2, 4 and so on. */
    record PowersOfTwo(List<String> names) implements Axis {
        @Override
        public double positionOf(double code) {
            return (Math.getExponent(code) + 0.5) / names.size();
        }

        @Override
        public List<Tick> ticks(int limit) {
            return IntStream.range(0, names.size())
                    .mapToObj(i -> new Tick(positionOf(1 << i), List.of(String.valueOf(1 << i), names.get(i))))
                    .toList();
        }
    }

    private static List<Tick> ticksAt(List<BigDecimal> values, Axis axis) {
        List<String> labels = RoundNumbers.labelsOf(values);
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Tick(axis.positionOf(values.get(i).doubleValue()), List.of(labels.get(i))))
                .toList();
    }
}
