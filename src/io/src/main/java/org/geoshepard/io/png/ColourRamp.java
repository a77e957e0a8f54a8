package org.geoshepard.io.png;

/** Colours by position, from 0 to 1. They follow the styles that the plugin ships. */
@FunctionalInterface
interface ColourRamp {

    ColourRamp LAND = through(0x4F8F6B, 0x8DB77B, 0xDDD9A0, 0xD2AE7E, 0xB08E78, 0xF4F0EC);
    ColourRamp SEA = through(0x1C4585, 0x3F7CBA, 0x7FB5DC, 0xCFE8F5);
    ColourRamp GREY = through(0x000000, 0xFFFFFF);
    ColourRamp SEQUENTIAL = through(0x30205E, 0x35608D, 0x25958B, 0x6CC766, 0xF5E641);
    ColourRamp HEAT = through(0xFFFBE6, 0xFDE79A, 0xF7A94F, 0xDD5535, 0x9C1C40, 0x35103F);
    ColourRamp WATER = through(0xF7F5EC, 0xDCEBE6, 0x8CC5DC, 0x3A87C6, 0x17479E, 0x081D58);
    ColourRamp DIVERGING = through(0x2A5CA8, 0xF5F5F5, 0xB2302B);

    /** Cyclic, and clockwise from north. */
    ColourRamp COMPASS = through(0xD8504A, 0xD9B53C, 0x4FAE5C, 0x3F7FD0, 0xD8504A);

    /** The colour as RGB, without alpha. */
    int at(double position);

    /** Interpolates between evenly spaced colours. */
    static ColourRamp through(int... colours) {
        return position -> {
            double place = position * (colours.length - 1);
            int below = Math.min((int) place, colours.length - 2);
            int colour = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                int from = (colours[below] >> shift) & 0xFF;
                int to = (colours[below + 1] >> shift) & 0xFF;
                colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
            }
            return colour;
        };
    }

    default ColourRamp reversed() {
        return position -> at(1 - position);
    }

    /** This ramp below a position, and the other from there on. */
    default ColourRamp then(double split, ColourRamp other) {
        return position -> position < split ? at(position / split) : other.at((position - split) / (1 - split));
    }
}
