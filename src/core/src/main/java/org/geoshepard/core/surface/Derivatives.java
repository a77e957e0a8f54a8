package org.geoshepard.core.surface;

/** A surface's value and its first and second derivatives, per ground unit, with x to the east and y to the north. */
public record Derivatives(double value, double dx, double dy, double dxx, double dxy, double dyy) {}
