package org.geoshepard.core.surface;

/** A value and its rates of change, per ground unit, to the east, to the north and upwards. Only a volume has the last. */
public record Gradient(double value, double dx, double dy, double dz) {}
