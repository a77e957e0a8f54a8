/* Evaluates radial fits, a run of eight positions of one patch in each work item. EvaluateCall packs the arguments. */

double8 project(double8 x, double8 y, double8 z, double3 onto) {
    return x * onto.x + y * onto.y + z * onto.z;
}

/*
 * Each run is three numbers: the offset of its fit, and its numbers of centres and terms. A fit is the offsets of its
 * centres, and then for each term a transform, a slope, an intercept, a weight and the coefficients.
 */
kernel void evaluate(int family, double power, global const int *runs, global const double *fits,
                     global const double *offsets, global double *values) {
    size_t id = get_global_id(0);
    int3 run = vload3(id, runs);
    double8 x = vload8(3 * id, offsets), y = vload8(3 * id + 1, offsets), z = vload8(3 * id + 2, offsets);
    global const double *centres = fits + run.s0;
    global const double *term = centres + 3 * run.s1;
    double8 mean = 0;
    for (int t = 0; t < run.s2; t++, term += 14 + run.s1) {
        double8 u = project(x, y, z, vload3(0, term));
        double8 v = project(x, y, z, vload3(1, term));
        double8 w = project(x, y, z, vload3(2, term));
        double8 sum = project(x, y, z, vload3(3, term));
        for (int j = 0; j < run.s1; j++) {
            sum += term[14 + j] * radial(family, power, squared_distances(u, v, w, scale(term, vload3(j, centres))));
        }
        mean += term[13] * (sum + term[12]);
    }
    vstore8(mean, id, values);
}
