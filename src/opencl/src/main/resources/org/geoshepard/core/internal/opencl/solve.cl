/*
 * Solves the local systems of a radial partition of unity, one to a work item at a time. SolveCall packs the arguments.
 *
 * The trend is spanned by linear functions, each 1 at one anchor and 0 at the others. Subtracting from each other sample
 * what those functions carry over from the anchors leaves a positive definite system, which Cholesky's method solves.
 *
 * Rows are padded to whole vectors, and loops start at the vector that holds the diagonal. What lands in the lanes
 * outside the triangle is never read as a result.
 */

/* A pivot below this share of the largest kernel value may be mostly rounding error. */
#define DOUBTFUL_PIVOT 3e-14

/* The numbers in a result before its coefficients. */
#define HEADER 8

#define ROW(matrix, i) ((matrix) + (i) * system->stride)
#define VECTOR(row, i) vload8(0, (row) + (i))
#define EACH_VECTOR(i, from, to) for (int i = (from) / LANES * LANES; i < (to); i += LANES)

typedef struct {
    int size;    /* the samples, of which the last is the origin */
    int anchors; /* how many of them, from the end, are anchors */
    int free;    /* the others */
    int stride;
    global const double *scaling, *gradients, *offsets, *values, *judged;
    global double *scaled, *functions, *couplings, *inverse_pivots, *side, *forward, *kernels, *factor;
} System;

int place_of(const System *system, int anchor) {
    return system->size - 1 - anchor;
}

double entry(const System *system, int i, int j) {
    return ROW(system->kernels, min(i, j))[max(i, j)];
}

void assemble(const System *system, int family, double power, double smoothing) {
    global double *x = ROW(system->scaled, 0), *y = ROW(system->scaled, 1), *z = ROW(system->scaled, 2);
    for (int i = 0; i < system->stride; i++) {
        double3 offset = vload3(min(i, system->size - 1), system->offsets);
        double3 scaled = scale(system->scaling, offset);
        x[i] = scaled.x;
        y[i] = scaled.y;
        z[i] = scaled.z;
        for (int a = 0; a < system->anchors; a++) {
            ROW(system->functions, a)[i] = (a == 0) + dot(vload3(a, system->gradients), offset);
            ROW(system->couplings, a)[i] = 0;
        }
        system->side[i] = 0;
    }
    for (int i = 0; i < system->size; i++) {
        global double *row = ROW(system->kernels, i);
        double3 centre = (double3) (x[i], y[i], z[i]);
        EACH_VECTOR(j, i, system->size) {
            double8 s = squared_distances(VECTOR(x, j), VECTOR(y, j), VECTOR(z, j), centre);
            vstore8(radial(family, power, s), 0, row + j);
        }
        row[i] += smoothing;
    }
}

/* Prepares the right side and the terms that reduce the kernel matrix, and returns the largest kernel value met. */
double couple(const System *system) {
    double largest = fabs(entry(system, 0, 0));
    double base = system->anchors == 0 ? 0 : system->values[place_of(system, 0)];
    for (int i = 0; i < system->free; i++) {
        system->side[i] = system->values[i] - base;
    }
    for (int a = 0; a < system->anchors; a++) {
        int place = place_of(system, a);
        global double *coupling = ROW(system->couplings, a);
        for (int i = 0; i < system->free; i++) {
            coupling[i] = entry(system, i, place);
            system->side[i] -= ROW(system->functions, a)[i] * (system->values[place] - base);
        }
        for (int b = 0; b < system->anchors; b++) {
            double between = entry(system, place, place_of(system, b));
            largest = fmax(largest, fabs(between));
            for (int i = 0; i < system->free; i++) {
                coupling[i] -= between / 2 * ROW(system->functions, b)[i];
            }
        }
    }
    return largest;
}

/* Reduces and factors the matrix into an upper triangle, row by row. It gives up at a pivot that is too small. */
bool factorise(const System *system, double least_pivot) {
    for (int i = 0; i < system->free; i++) {
        global double *row = ROW(system->factor, i);
        EACH_VECTOR(j, i, system->free) {
            double8 reduced = VECTOR(ROW(system->kernels, i), j);
            for (int a = 0; a < system->anchors; a++) {
                global double *function = ROW(system->functions, a), *coupling = ROW(system->couplings, a);
                reduced -= function[i] * VECTOR(coupling, j) + coupling[i] * VECTOR(function, j);
            }
            double8 settled = 0;
            for (int k = 0; k < i; k++) {
                settled += ROW(system->factor, k)[i] * VECTOR(ROW(system->factor, k), j);
            }
            vstore8(reduced - settled, 0, row + j);
        }
        if (!(row[i] > least_pivot)) {
            return false;
        }
        double inverse = system->inverse_pivots[i] = 1 / sqrt(row[i]);
        EACH_VECTOR(j, i, system->free) {
            vstore8(inverse * VECTOR(row, j), 0, row + j);
        }
    }
    return true;
}

/* Substitutes forwards for a right side that is 0 before some place, uses it up, and returns the result's squared length. */
double substitute_forwards(const System *system, int from) {
    double squared = 0;
    for (int i = from; i < system->free; i++) {
        double unknown = system->forward[i] = system->side[i] * system->inverse_pivots[i];
        squared += unknown * unknown;
        EACH_VECTOR(j, i + 1, system->free) {
            vstore8(VECTOR(system->side, j) - unknown * VECTOR(ROW(system->factor, i), j), 0, system->side + j);
        }
    }
    return squared;
}

/* The anchors' coefficients are those with which all of them together annihilate the trend. */
void substitute_backwards(const System *system, global double *coefficients) {
    for (int i = system->free - 1; i >= 0; i--) {
        double rest = system->forward[i];
        for (int j = system->free - 1; j > i; j--) {
            rest -= ROW(system->factor, i)[j] * coefficients[j];
        }
        coefficients[i] = rest * system->inverse_pivots[i];
    }
    for (int a = 0; a < system->anchors; a++) {
        double sum = 0;
        for (int i = 0; i < system->free; i++) {
            sum += ROW(system->functions, a)[i] * coefficients[i];
        }
        coefficients[place_of(system, a)] = -sum;
    }
}

/* What the kernels leave of a sample's value. */
double trend_at(const System *system, int place, global const double *coefficients) {
    double sum = 0;
    for (int j = 0; j < system->size; j++) {
        sum += entry(system, place, j) * coefficients[j];
    }
    return system->values[place] - sum;
}

/* By Rippa's formula, a sample's error when left out is its coefficient over its entry on the diagonal of the inverse. */
double leave_one_out(const System *system, global const double *coefficients) {
    double greatest = 0;
    for (int i = 0; i < system->free; i++) {
        if (system->judged[i] != 0) {
            EACH_VECTOR(j, i, system->free) {
                vstore8((double8) 0, 0, system->side + j);
            }
            system->side[i] = 1;
            greatest = fmax(greatest, fabs(coefficients[i]) / substitute_forwards(system, i));
        }
    }
    return greatest;
}

/* The spread of the pivots, which is wide where some samples all but settle another. */
double amplification(const System *system) {
    double least = INFINITY, greatest = 0;
    for (int i = 0; i < system->free; i++) {
        least = fmin(least, system->inverse_pivots[i]);
        greatest = fmax(greatest, system->inverse_pivots[i]);
    }
    return fmax(1, greatest / least);
}

/* Writes the level, the slope, the four measures of a Solution and then the coefficients. */
void solve_one(const System *system, int family, double power, double smoothing, global double *result) {
    global double *coefficients = result + HEADER;
    assemble(system, family, power, smoothing);
    if (!factorise(system, DOUBTFUL_PIVOT * couple(system))) {
        for (int i = 0; i < HEADER + system->size; i++) {
            result[i] = INFINITY;
        }
        return;
    }
    double log_likelihood = -0.5 * system->free * log(substitute_forwards(system, 0) + DBL_MIN);
    substitute_backwards(system, coefficients);

    double level = system->anchors == 0 ? 0 : trend_at(system, place_of(system, 0), coefficients);
    double3 slope = 0;
    for (int a = 1; a < system->anchors; a++) {
        slope += vload3(a, system->gradients) * (trend_at(system, place_of(system, a), coefficients) - level);
    }
    double defect = 0;
    for (int i = 0; i < system->free; i++) {
        double miss = fabs(trend_at(system, i, coefficients) - level - dot(slope, vload3(i, system->offsets)));
        defect = isnan(miss) ? INFINITY : fmax(defect, miss);
        log_likelihood += log(system->inverse_pivots[i]);
    }
    result[0] = level;
    vstore3(slope, 0, result + 1);
    result[4] = defect;
    result[5] = amplification(system);
    result[6] = leave_one_out(system, coefficients);
    result[7] = log_likelihood;
}

/* Each problem is four numbers: where its input starts, where its result starts, its samples and its anchors. */
kernel void solve(int family, double power, double smoothing, int count, int room, global const int *problems,
                  global const double *inputs, global double *workspace, global double *results) {
    for (int p = get_global_id(0); p < count; p += get_global_size(0)) {
        int4 problem = vload4(p, problems);
        System parts;
        System *system = &parts;
        system->size = problem.s2;
        system->anchors = problem.s3;
        system->free = system->size - system->anchors;
        system->stride = (system->size + LANES - 1) / LANES * LANES;

        system->scaling = inputs + problem.s0;
        system->gradients = system->scaling + 9;
        system->offsets = system->gradients + 3 * system->anchors;
        system->values = system->offsets + 3 * system->size;
        system->judged = system->values + system->size;

        system->scaled = workspace + get_global_id(0) * room;
        system->functions = ROW(system->scaled, 3);
        system->couplings = ROW(system->functions, 4);
        system->inverse_pivots = ROW(system->couplings, 4);
        system->side = ROW(system->inverse_pivots, 1);
        system->forward = ROW(system->side, 1);
        system->kernels = ROW(system->forward, 1);
        system->factor = ROW(system->kernels, system->size);

        solve_one(system, family, power, smoothing, results + problem.s1);
    }
}
