package org.mhdnodes.cli;

import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Benchmark;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Measures the solver's speed and memory on Orszag-Tang, after a warm-up.")
final class BenchCommand extends TableCommand {
    @Option(names = "--nx", paramLabel = "N", description = "Cells along each side. Default: 200.")
    private int nx = 200;

    @Option(names = "--threads", paramLabel = "N", description = "Default: 1.")
    private int threads = 1;

    @Option(names = "--scheme", paramLabel = "S", description = "lcd-pccu (the default), pccu or lcd-mp5.")
    private String scheme = Scheme.LCD_PCCU.label();

    @Option(names = "--kernel", paramLabel = "K", description = "vector or plain. Default: the one that runs use.")
    private String kernel = KernelChoice.AUTO.label();

    @Option(names = "--no-safeguards", description = "Times the scheme as printed.")
    private boolean noSafeguards;

    @Option(names = "--seconds", paramLabel = "S", description = "How long to measure. Default: 3.")
    private double seconds = 3;

    @Override
    void run(Monitor monitor) {
        SolverSettings settings = SolverSettings.builder()
                .threads(threads)
                .scheme(Scheme.parse(scheme))
                .kernel(KernelChoice.parse(kernel))
                .safeguards(!noSafeguards)
                .build();
        write(out, Benchmark.COLUMNS, rows -> Benchmark.run(nx, settings, seconds, rows, monitor));
    }
}
