package org.geoshepard.core.surface;

/** A value and its partial derivatives per ground unit: east, north and up. Only a volume has the last. */
public record Gradient(double value, double dx, double dy, double dz) {}
