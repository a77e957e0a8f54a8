package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Domain.CUBE;
import static org.geoshepard.core.surface.Domain.SQUARE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.MultinodeWeights;
import org.geoshepard.core.internal.fit.LejaPoints;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.NodalNeighbourhoods;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.triangulation.Triangulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods whose papers sum over all samples, against those sums written out plainly. */
class FullSumTest {
    private static final int COUNT = 600;

    @SuppressWarnings("ArrayRecordComponent") // Stencils are never compared.
    private record Stencil(int[] nodes, NodalFunction fit) {}

    private static double truth(Vector p) {
        return Math.sin(4 * p.x() + p.z()) * Math.cos(3 * p.y());
    }

    @ParameterizedTest
    @CsvSource({"triangular, SQUARE", "tetrahedral, CUBE"})
    void simplices(String method, Domain domain) {
        IndexedSamples samples = domain.samples(domain.halton(COUNT), FullSumTest::truth);
        List<Stencil> stencils = Triangulation.COMPACT.of(samples, Job.unmonitored()).stream()
                .map(simplex -> new Stencil(simplex.vertices(), simplex.fit(samples, false)))
                .toList();
        compare(method, domain, p -> sumOver(stencils, samples, 2, p));
    }

    @ParameterizedTest
    @CsvSource({"SQUARE, 17", "CUBE, 34"})
    void multinode(Domain domain, int candidates) {
        IndexedSamples samples = domain.samples(domain.halton(COUNT), FullSumTest::truth);
        List<Stencil> stencils = lejaPoints(samples, candidates).stream()
                .map(points -> new Stencil(points.nodes(), points.interpolate(samples::value)))
                .toList();
        compare("multinode", domain, p -> sumOver(stencils, samples, 4, p));
    }

    private static List<LejaPoints> lejaPoints(IndexedSamples samples, int candidates) {
        Monomials cubics = new Monomials(samples.metric().dimension(), 3);
        NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(samples, cubics, candidates);
        return IntStream.range(0, samples.size())
                .mapToObj(sample -> new LejaPoints(samples, cubics, neighbourhoods.of(sample)))
                .toList();
    }

    private static double sumOver(List<Stencil> stencils, IndexedSamples samples, double power, Vector target) {
        double sum = 0;
        double total = 0;
        for (Stencil stencil : stencils) {
            double product = 1;
            for (int node : stencil.nodes) {
                product *= samples.points().get(node).minus(target).length();
            }
            sum += Math.pow(product, -power) * stencil.fit.valueAt(target, new Scratch());
            total += Math.pow(product, -power);
        }
        return sum / total;
    }

    /**
     * With all neighbours a method is the full sum. With the default it differs by a small part of that sum's own
     * error.
     */
    private static void compare(String method, Domain domain, ToDoubleFunction<Vector> fullSum) {
        List<Vector> targets = domain.random(150, 1);
        ScalarField full = domain.fit(method + ":neighbors=" + COUNT, domain.halton(COUNT), FullSumTest::truth);
        ScalarField local = domain.fit(method, domain.halton(COUNT), FullSumTest::truth);
        assertThat(Domain.maxError(full, targets, fullSum)).isLessThan(1e-10);
        assertThat(Domain.rmse(local, targets, fullSum))
                .isLessThan(0.1 * Domain.rmse(full, targets, FullSumTest::truth));
    }

    /** Far from the edge the generating functions sum to 1, so normalising changes nothing. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void amlsOnALattice(boolean normalizes) {
        List<Vector> lattice = SQUARE.lattice(41);
        ToDoubleFunction<Vector> fullSum = target -> lattice.stream()
                .mapToDouble(p -> {
                    double s = Math.pow(40 * p.minus(target).length(), 2) / 4;
                    return truth(p) * (2 - s) * Math.exp(-s) / (4 * Math.PI);
                })
                .sum();
        List<Vector> targets = SQUARE.random(100, 1).stream()
                .map(p -> p.times(0.4).plus(new Vector(0.3, 0.3, 0)))
                .toList();
        ScalarField field =
                SQUARE.fit("amls:order=4:shape=0.5:iterations=0:normalize=" + normalizes, lattice, FullSumTest::truth);
        // Spacings are measured to six digits. The error of the method itself is 7e-5 here.
        assertThat(Domain.maxError(field, targets, fullSum)).isLessThan(3e-6);
        Vector at = targets.get(0);
        assertThat(field.jetAt(at).gradient().x())
                .isCloseTo(
                        (fullSum.applyAsDouble(at.with(0, at.x() + 1e-5))
                                        - fullSum.applyAsDouble(at.with(0, at.x() - 1e-5)))
                                / 2e-5,
                        within(1e-4));
    }

    /** What collocation relies on. */
    @Test
    void weightsTimesLagrangePolynomialsAreCardinalFunctions() {
        IndexedSamples samples = CUBE.samples(CUBE.halton(100), p -> 0);
        List<LejaPoints> stencils = lejaPoints(samples, 34);
        MultinodeWeights weights = new MultinodeWeights(
                samples, stencils.stream().map(LejaPoints::nodes).toArray(int[][]::new), 4, 16);
        Vector at = samples.points().get(50);
        Jet quadratic = Jet.ZERO;
        for (int sample = 0; sample < samples.size(); sample++) {
            int own = sample;
            Jet cardinal = weights.normalisedAt(at).stream()
                    .map(each -> each.weight()
                            .times(stencils.get(each.stencil())
                                    .interpolate(node -> node == own ? 1 : 0)
                                    .jetAt(at)))
                    .reduce(Jet.ZERO, Jet::plus);
            assertThat(cardinal.value()).isCloseTo(sample == 50 ? 1 : 0, within(1e-12));
            quadratic = quadratic.plus(cardinal.times(samples.points().squaredDistance(sample, Vector.ZERO)));
        }
        assertThat(quadratic.rowX().x()
                        + quadratic.rowY().y()
                        + quadratic.rowZ().z())
                .isCloseTo(6, within(1e-8));
    }
}
