package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times the kernels' larger passes one at a time, on rows in the cache, in nanoseconds a face. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PassBenchmark.FACES)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 5, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class PassBenchmark {
    static final int FACES = 104;

    private static final int LEFT = Window.cells(0);
    private static final int RIGHT = Window.cells(1);

    @Param({"vector", "plain"})
    public String kernel;

    private final Workspace work = new Workspace(FACES, false);
    private final Stencil cells = new Stencil(Direction.X, 0, LEFT, LEFT, RIGHT, RIGHT, LEFT, RIGHT, LEFT, RIGHT, 1);
    private Kernel passes;

    @Setup(Level.Iteration)
    public void prepare() {
        Kernel.Maker maker = kernel.equals("vector") ? Kernel.vector().orElseThrow() : Kernel::plain;
        passes = maker.make(work, 1.4, 1.3);
        for (int trial = 0; trial < 100; trial++) {
            passes.cells().align();
        }
        Arrays.setAll(work.data, place -> 1 + 0.1 * (place % 7));
    }

    @Benchmark
    public void average() {
        passes.waves().average(LEFT, RIGHT, 0);
    }

    @Benchmark
    public void decompose() {
        passes.waves().decompose();
    }

    @Benchmark
    public void toWaves() {
        passes.waves().toWaves(LEFT, RIGHT, 0, Rows.ACROSS);
    }

    @Benchmark
    public void fromWaves() {
        passes.waves().fromWaves(Rows.ACROSS, 1, LEFT, 0, Rows.EAST);
    }

    @Benchmark
    public void speeds() {
        passes.fluxes().speeds(cells);
    }

    @Benchmark
    public void jumps() {
        passes.fluxes().jumps();
    }

    @Benchmark
    public void upwind() {
        passes.waves().upwind();
    }

    @Benchmark
    public void gain() {
        passes.cells().gain(Rows.KEPT, 1, Rows.RATES);
    }
}
