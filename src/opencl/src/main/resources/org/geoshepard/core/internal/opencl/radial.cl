/* Shared by solve.cl and evaluate.cl. Both use vectors of eight doubles. The host defines the kernel family macros. */
#pragma OPENCL EXTENSION cl_khr_fp64 : enable

#define LANES 8

/*
 * A radial basis function of s, the squared distance times the squared shape parameter. See Multiquadric and
 * ClassicKernel.
 */
double8 radial(int family, double power, double8 s) {
    if (family == MULTIQUADRIC) {
        double8 root = sqrt(1 + s);
        if (power == 1) return -root;
        if (power == 1.5) return -root * sqrt(root);
        if (power == 2.5) return (1 + s) * sqrt(root);
        if (power == 3) return (1 + s) * root;
        if (power == -1) return 1 / root;
        return (power > 0 && power < 2 ? -1.0 : 1.0) * pow(1 + s, (double8) (power / 2));
    }
    double8 r = sqrt(s);
    double8 cut = fmax(1 - r, 0.0);
    double8 cut2 = cut * cut;
    double8 cut4 = cut2 * cut2;
    switch (family) {
        case GAUSSIAN: return exp(-s);
        case THIN_PLATE: return s * log(fmax(r, DBL_MIN));
        case MATERN2: return exp(-r) * (r + 1);
        case MATERN4: return exp(-r) * ((r + 3) * r + 3) / 3;
        case MATERN6: return exp(-r) * (((r + 6) * r + 15) * r + 15) / 15;
        case WENDLAND2: return cut4 * (4 * r + 1);
        case WENDLAND4: return cut4 * cut2 * ((35 * r + 18) * r + 3) / 3;
        case WENDLAND6: return cut4 * cut4 * (((32 * r + 25) * r + 8) * r + 1);
        default: return (double8) NAN;
    }
}

/* Applies the three rows of an AnisotropyTransform to a ground offset. */
double3 scale(global const double *rows, double3 offset) {
    return (double3) (dot(vload3(0, rows), offset), dot(vload3(1, rows), offset), dot(vload3(2, rows), offset));
}

double8 squared_distances(double8 x, double8 y, double8 z, double3 to) {
    return (x - to.x) * (x - to.x) + (y - to.y) * (y - to.y) + (z - to.z) * (z - to.z);
}
