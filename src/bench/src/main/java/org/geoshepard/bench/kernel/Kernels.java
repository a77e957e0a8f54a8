package org.geoshepard.bench.kernel;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geoshepard.bench.data.Distribution;
import org.geoshepard.bench.data.Site;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.drainage.Conditioning;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.kernel.Multiquadric;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.locationtech.jts.geom.Coordinate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The kernels on one thread, over a tenth of the DEM workload. Each is named for the unit of work that is timed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class Kernels {
    private static final Job SERIAL = Job.on(Runnable::run, 1, Monitor.NONE);
    private static final double SIZE_FACTOR = 0.1;
    private static final int PATCH_SIZE = 64;
    private static final int TILE_SIZE = 96;

    /** What {@code auto} tends to choose on rough terrain with samples 30 m apart. */
    private static final RadialModel MODEL = new RadialModel(new Multiquadric(1.5), 0.1, 0.01, 1);

    @Param("1")
    public double size;

    private List<Coordinate> survey;
    private IndexedSamples samples;
    private NearestNeighbours nearest;
    private RadialFitter fitter;
    private int[] patch;
    private Surface surface;
    private GridSpec tile;
    private Dem dem;
    private int sample;

    @Setup
    public void prepare() {
        Site site = new Site(SIZE_FACTOR * size);
        survey = site.survey(Distribution.EVEN, 1).toList();
        samples = indexAllSamples();
        nearest = new NearestNeighbours(samples, PATCH_SIZE);
        fitter = new RadialFitter(samples);
        findSixtyFourNearest();
        patch = nearest.samplesFrom(0);
        surface = Method.parse("auto:anisotropy=1").fit(site.samples(), Job.unmonitored());
        GridSpec cells = site.demCells();
        tile = new GridSpec(cells.west(), cells.north(), cells.cellWidth(), cells.cellHeight(), TILE_SIZE, TILE_SIZE);
        dem = new Dem(site.rawDem(), CellSizes.onMap(site.rawCells(), 1), 1);
    }

    @Benchmark
    public IndexedSamples indexAllSamples() {
        Points points = new Points(survey.size());
        survey.forEach(each -> points.add(each.x, each.y, 0));
        return IndexedSamples.of(
                Metric.PLANE,
                points,
                survey.stream().mapToDouble(Coordinate::getZ).toArray(),
                SERIAL);
    }

    @Benchmark
    public NearestNeighbours findSixtyFourNearest() {
        sample = (sample + 1) % samples.size();
        nearest.find(samples.points().get(sample));
        return nearest;
    }

    @Benchmark
    public ScalarField solveForSixtyFourSamples() {
        fitter.load(patch);
        return fitter.fit(MODEL);
    }

    @Benchmark
    @OperationsPerInvocation(TILE_SIZE * TILE_SIZE)
    public Grid evaluateOneCell() {
        return Grid.of(surface, tile, Locator.IDENTITY, SERIAL);
    }

    @Benchmark
    public Dem floodAllCells() {
        return Conditioning.FILL.apply(dem, SERIAL);
    }
}
