package org.geoshepard.bench.data;

import java.util.SplittableRandom;

/** Unbounded fractal terrain: sharp valleys at wavelengths from 8 km down to 60 m, and a metre of noise at 6 m. */
public final class Terrain {
    private static final double MAX_WAVELENGTH = 7680;
    private static final double MAX_AMPLITUDE = 1200;
    private static final int OCTAVES = 8;

    /** The amplitude ratio of successive octaves. A judgement: a little above 0.5, so that finer relief is steeper. */
    private static final double PERSISTENCE = 0.53;

    private static final double NOISE_WAVELENGTH = 6;

    private Terrain() {}

    /** The height in metres, at coordinates in metres. */
    public static double at(double x, double y) {
        double height = 300 + noise(x / NOISE_WAVELENGTH, y / NOISE_WAVELENGTH, OCTAVES);
        double u = x / MAX_WAVELENGTH;
        double v = y / MAX_WAVELENGTH;
        double amplitude = MAX_AMPLITUDE;
        for (int octave = 0; octave < OCTAVES; octave++) {
            height += amplitude * Math.abs(noise(u, v, octave) - 0.5);
            amplitude *= PERSISTENCE;
            // Each octave has twice the frequency, and is rotated so that the lattices do not align.
            double rotated = 1.6 * u - 1.2 * v;
            v = 1.2 * u + 1.6 * v;
            u = rotated;
        }
        return height;
    }

    /** Value noise: random numbers from 0 to 1 at integer coordinates, interpolated smoothly. */
    private static double noise(double u, double v, int layer) {
        long i = (long) Math.floor(u);
        long j = (long) Math.floor(v);
        double south = smoothstep(hash(i, j, layer), hash(i + 1, j, layer), u - (double) i);
        double north = smoothstep(hash(i, j + 1, layer), hash(i + 1, j + 1, layer), u - (double) i);
        return smoothstep(south, north, v - (double) j);
    }

    private static double smoothstep(double from, double to, double fraction) {
        return from + (to - from) * fraction * fraction * (3 - 2 * fraction);
    }

    private static double hash(long i, long j, int layer) {
        return new SplittableRandom((i << 36) + (j << 4) + layer).nextDouble();
    }
}
