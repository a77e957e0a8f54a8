/*
 * Solves the local systems of a radial partition of unity, one at a time in each work item. SolveCall packs the
 * arguments.
 *
 * The trend is spanned by the linear Lagrange functions of a few unisolvent samples, the anchors. Subtracting the
 * interpolant of the anchors from every other sample leaves a positive definite system (Beatson, Light and Billings
 * 2000), which is solved by Cholesky factorisation.
 *
 * Rows are padded to whole vectors, and loops start at the vector that holds the diagonal. The lanes outside the
 * triangle are written, but never read as a result.
 */

/* A pivot below this fraction of the largest kernel value may be mostly round-off error. */
#define MIN_RELATIVE_PIVOT 3e-14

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
    global const double *transform, *gradients, *offsets, *values, *scored, *weights;
    global double *scaled, *functions, *couplings, *inverse_pivots, *rhs, *forward, *kernels, *factor;
} System;

int row_of(const System *system, int anchor) {
    return system->size - 1 - anchor;
}

double entry(const System *system, int i, int j) {
    return ROW(system->kernels, min(i, j))[max(i, j)];
}

void assemble(const System *system, int family, double power, double smoothing) {
    global double *x = ROW(system->scaled, 0), *y = ROW(system->scaled, 1), *z = ROW(system->scaled, 2);
    for (int i = 0; i < system->stride; i++) {
        double3 offset = vload3(min(i, system->size - 1), system->offsets);
        double3 scaled = scale(system->transform, offset);
        x[i] = scaled.x;
        y[i] = scaled.y;
        z[i] = scaled.z;
        for (int a = 0; a < system->anchors; a++) {
            ROW(system->functions, a)[i] = (a == 0) + dot(vload3(a, system->gradients), offset);
            ROW(system->couplings, a)[i] = 0;
        }
        system->rhs[i] = 0;
    }
    for (int i = 0; i < system->size; i++) {
        global double *row = ROW(system->kernels, i);
        double3 centre = (double3) (x[i], y[i], z[i]);
        EACH_VECTOR(j, i, system->size) {
            double8 s = squared_distances(VECTOR(x, j), VECTOR(y, j), VECTOR(z, j), centre);
            vstore8(radial(family, power, s), 0, row + j);
        }
        row[i] += smoothing / system->weights[i];
    }
}

/*
 * Prepares the right-hand side and the terms that reduce the kernel matrix, and returns the largest kernel value among
 * them.
 */
double couple(const System *system) {
    double largest = fabs(entry(system, 0, 0));
    double base = system->anchors == 0 ? 0 : system->values[row_of(system, 0)];
    for (int i = 0; i < system->free; i++) {
        system->rhs[i] = system->values[i] - base;
    }
    for (int a = 0; a < system->anchors; a++) {
        int anchor_row = row_of(system, a);
        global double *coupling = ROW(system->couplings, a);
        for (int i = 0; i < system->free; i++) {
            coupling[i] = entry(system, i, anchor_row);
            system->rhs[i] -= ROW(system->functions, a)[i] * (system->values[anchor_row] - base);
        }
        for (int b = 0; b < system->anchors; b++) {
            double between = entry(system, anchor_row, row_of(system, b));
            largest = fmax(largest, fabs(between));
            for (int i = 0; i < system->free; i++) {
                coupling[i] -= between / 2 * ROW(system->functions, b)[i];
            }
        }
    }
    return largest;
}

/* Reduces the matrix and computes its upper Cholesky factor, row by row. Returns false at a pivot that is too small. */
bool factorise(const System *system, double min_pivot) {
    for (int i = 0; i < system->free; i++) {
        global double *row = ROW(system->factor, i);
        EACH_VECTOR(j, i, system->free) {
            double8 reduced = VECTOR(ROW(system->kernels, i), j);
            for (int a = 0; a < system->anchors; a++) {
                global double *function = ROW(system->functions, a), *coupling = ROW(system->couplings, a);
                reduced -= function[i] * VECTOR(coupling, j) + coupling[i] * VECTOR(function, j);
            }
            double8 eliminated = 0;
            for (int k = 0; k < i; k++) {
                eliminated += ROW(system->factor, k)[i] * VECTOR(ROW(system->factor, k), j);
            }
            vstore8(reduced - eliminated, 0, row + j);
        }
        if (!(row[i] > min_pivot)) {
            return false;
        }
        double inverse = system->inverse_pivots[i] = 1 / sqrt(row[i]);
        EACH_VECTOR(j, i, system->free) {
            vstore8(inverse * VECTOR(row, j), 0, row + j);
        }
    }
    return true;
}

/*
 * Forward substitution for a right-hand side that is 0 before an index. Overwrites it, and returns the squared norm of
 * the result.
 */
double substitute_forwards(const System *system, int from) {
    double squared = 0;
    for (int i = from; i < system->free; i++) {
        double unknown = system->forward[i] = system->rhs[i] * system->inverse_pivots[i];
        squared += unknown * unknown;
        EACH_VECTOR(j, i + 1, system->free) {
            vstore8(VECTOR(system->rhs, j) - unknown * VECTOR(ROW(system->factor, i), j), 0, system->rhs + j);
        }
    }
    return squared;
}

/*
 * Back substitution. The anchors' coefficients follow from the constraint that all coefficients annihilate the trend.
 */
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
        coefficients[row_of(system, a)] = -sum;
    }
}

/* A sample's value minus the sum of the kernels there. */
double trend_at(const System *system, int anchor_row, global const double *coefficients) {
    double sum = 0;
    for (int j = 0; j < system->size; j++) {
        sum += entry(system, anchor_row, j) * coefficients[j];
    }
    return system->values[anchor_row] - sum;
}

/* By Rippa (1999), a sample's leave-one-out error is its coefficient divided by its diagonal entry of the inverse. */
double leave_one_out(const System *system, global const double *coefficients) {
    double largest = 0;
    for (int i = 0; i < system->free; i++) {
        if (system->scored[i] != 0) {
            EACH_VECTOR(j, i, system->free) {
                vstore8((double8) 0, 0, system->rhs + j);
            }
            system->rhs[i] = 1;
            largest = fmax(largest, fabs(coefficients[i]) / substitute_forwards(system, i));
        }
    }
    return largest;
}

/* The ratio of the extreme pivots of the factor, which is large where an equation nearly depends on the others. */
double amplification(const System *system) {
    double smallest = INFINITY, largest = 0;
    for (int i = 0; i < system->free; i++) {
        smallest = fmin(smallest, system->inverse_pivots[i]);
        largest = fmax(largest, system->inverse_pivots[i]);
    }
    return fmax(1, largest / smallest);
}

/* Writes the intercept, the slope, the four diagnostics of a Solution and then the coefficients. */
void solve_one(const System *system, int family, double power, double smoothing, global double *result) {
    global double *coefficients = result + HEADER;
    assemble(system, family, power, smoothing);
    if (!factorise(system, MIN_RELATIVE_PIVOT * couple(system))) {
        for (int i = 0; i < HEADER + system->size; i++) {
            result[i] = INFINITY;
        }
        return;
    }
    double log_likelihood = -0.5 * system->free * log(substitute_forwards(system, 0) + DBL_MIN);
    substitute_backwards(system, coefficients);

    double intercept = system->anchors == 0 ? 0 : trend_at(system, row_of(system, 0), coefficients);
    double3 slope = 0;
    for (int a = 1; a < system->anchors; a++) {
        slope += vload3(a, system->gradients) * (trend_at(system, row_of(system, a), coefficients) - intercept);
    }
    double residual = 0;
    for (int i = 0; i < system->free; i++) {
        double error = fabs(trend_at(system, i, coefficients) - intercept - dot(slope, vload3(i, system->offsets)));
        residual = isnan(error) ? INFINITY : fmax(residual, error);
        log_likelihood += log(system->inverse_pivots[i]);
    }
    result[0] = intercept;
    vstore3(slope, 0, result + 1);
    result[4] = residual;
    result[5] = amplification(system);
    result[6] = leave_one_out(system, coefficients);
    result[7] = log_likelihood;
}

/* Each problem is four numbers: the offsets of its input and its result, and its numbers of samples and anchors. */
kernel void solve(int family, double power, double smoothing, int count, int workspace_size, global const int *problems,
                  global const double *inputs, global double *workspace, global double *results) {
    for (int p = get_global_id(0); p < count; p += get_global_size(0)) {
        int4 problem = vload4(p, problems);
        System parts;
        System *system = &parts;
        system->size = problem.s2;
        system->anchors = problem.s3;
        system->free = system->size - system->anchors;
        system->stride = (system->size + LANES - 1) / LANES * LANES;

        system->transform = inputs + problem.s0;
        system->gradients = system->transform + 9;
        system->offsets = system->gradients + 3 * system->anchors;
        system->values = system->offsets + 3 * system->size;
        system->scored = system->values + system->size;
        system->weights = system->scored + system->size;

        system->scaled = workspace + get_global_id(0) * workspace_size;
        system->functions = ROW(system->scaled, 3);
        system->couplings = ROW(system->functions, 4);
        system->inverse_pivots = ROW(system->couplings, 4);
        system->rhs = ROW(system->inverse_pivots, 1);
        system->forward = ROW(system->rhs, 1);
        system->kernels = ROW(system->forward, 1);
        system->factor = ROW(system->kernels, system->size);

        solve_one(system, family, power, smoothing, results + problem.s1);
    }
}
