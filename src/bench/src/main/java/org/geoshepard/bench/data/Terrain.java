package org.geoshepard.bench.data;

import java.util.SplittableRandom;

/** Rough mountains without end: sharp valleys at every scale from 8 km down to 60 m, and a metre of noise at 6 m. */
public final class Terrain {
    private static final double LONGEST_WAVE = 7680;
    private static final double HIGHEST_WAVE = 1200;
    private static final int OCTAVES = 8;

    /** A wave half as long is a little over half as high, as in real mountains. */
    private static final double PERSISTENCE = 0.53;

    private static final double NOISE_WAVE = 6;

    private Terrain() {}

    /** The height in metres, at coordinates in metres. */
    public static double at(double x, double y) {
        double height = 300 + noise(x / NOISE_WAVE, y / NOISE_WAVE, OCTAVES);
        double u = x / LONGEST_WAVE;
        double v = y / LONGEST_WAVE;
        double amplitude = HIGHEST_WAVE;
        for (int octave = 0; octave < OCTAVES; octave++) {
            height += amplitude * Math.abs(noise(u, v, octave) - 0.5);
            amplitude *= PERSISTENCE;
            // Each octave is twice as fine and turned, so that the lattices do not line up.
            double turned = 1.6 * u - 1.2 * v;
            v = 1.2 * u + 1.6 * v;
            u = turned;
        }
        return height;
    }

    /** Random numbers from 0 to 1 at whole coordinates, eased into one another. */
    private static double noise(double u, double v, int layer) {
        long i = (long) Math.floor(u);
        long j = (long) Math.floor(v);
        double south = ease(hash(i, j, layer), hash(i + 1, j, layer), u - (double) i);
        double north = ease(hash(i, j + 1, layer), hash(i + 1, j + 1, layer), u - (double) i);
        return ease(south, north, v - (double) j);
    }

    private static double ease(double from, double to, double share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    }

    private static double hash(long i, long j, int layer) {
        return new SplittableRandom((i << 36) + (j << 4) + layer).nextDouble();
    }
}
