package org.mhdnodes.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.measures.MeasureSampler;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.table.MemoryTable;

/** Holds the error bars of sweeps against answers that are known, and prints how often and how closely they fit. */
public final class ErrorBarTrial {
    private static final String WAVE = "formula; gamma = 5/3; ";

    /**
     * A problem on some meshes.
     *
     * @param answers by result column; if empty, each measure's last value is taken from the exact solution
     */
    record Question(String problem, String meshes, String measures, Map<String, Double> answers) {}

    /** One result. Its bar is NaN if the sweep gave none. */
    record Bar(String name, double error, double bar) {
        boolean covers() {
            return error <= bar;
        }
    }

    static final Question SOD = new Question(
            "sod",
            "nx = 80, 180, 360",
            "flow = integral(rho * u^2); plateau = at(p, 0.6, 0); fan = at(rho, 0.4, 0); swept = integral(if(x > 0.75, rho, 0))",
            Map.of());

    /** The amplitude of a standing Alfven wave follows exp(-nu k^2 t) cos(k t) where nu and eta are equal. */
    static final Question ALFVEN = new Question(
            WAVE + "b1 = 1; v = 1e-4 * sin(2*pi*x); viscosity = 0.004; resistivity = 0.004; end_time = 3; ny = 1",
            "nx = 40, 90",
            "probe = at(v, 0.25, 0)",
            Map.of(
                    "probe_frequency",
                    2 * Math.PI,
                    "probe_growth",
                    -0.016 * Math.PI * Math.PI,
                    "probe",
                    1e-4 * Math.exp(-0.048 * Math.PI * Math.PI)));

    /** An isothermal gas with gravity, on a stretched spherical mesh. */
    static final Question PARKER = new Question(
            "parker-wind; end_time = 2", "nx = 64, 128", "wind = at(u, 3, 0); gas = integral(rho)", Map.of());

    private static final List<Question> ALL = List.of(
            SOD,
            new Question(
                    "riemann; gamma = 1.4; left_rho = 1; left_p = 1000; right_rho = 1; right_p = 0.01; end_time = 0.012",
                    "nx = 250, 500",
                    "flow = integral(rho * u^2); dense = max(rho); plateau = at(u, 0.6, 0)",
                    Map.of()),
            new Question(
                    "riemann; gamma = 1.4; left_rho = 0.445; left_u = 0.698; left_p = 3.528; right_rho = 0.5; right_p = 0.571; end_time = 0.13",
                    "nx = 140, 400",
                    "heat = integral(p); plateau = at(rho, 0.76, 0); fast = max(u)",
                    Map.of()),
            new Question(
                    "ryu-jones-2a",
                    "nx = 160, 420",
                    "field = integral(b2^2); twist = rms(w); plateau = at(p, 0.62, 0)",
                    Map.of()),
            new Question(
                    "alfven-wave; end_time = 1", "nx = 36, 52", "size = rms(b3); probe = at(w, 0.3, 0.3)", Map.of()),
            new Question(
                    "mhd-vortex; end_time = 2", "nx = 48, 72", "field = integral(b1^2 + b2^2); low = min(p)", Map.of()),
            new Question("hartmann; end_time = 5", "ny = 36, 80", "flow = mean(u); field = rms(b1)", Map.of()),
            ALFVEN,
            new Question(
                    WAVE + "b1 = 1; v = 1e-4 * sin(2*pi*x); end_time = 0.45; ny = 1; history_every = 3",
                    "nx = 56, 120",
                    "field = rms(b2)",
                    Map.of("field_max", 1e-4 / Math.sqrt(2))),
            new Question(
                    WAVE + "p = 0.6; u = 1e-5 * sin(2*pi*x); viscosity = 0.003; end_time = 3; ny = 1",
                    "nx = 64, 128",
                    "probe = at(u, 0.25, 0)",
                    Map.of(
                            "probe_growth",
                            -0.008 * Math.PI * Math.PI,
                            "probe_frequency",
                            2 * Math.PI * Math.sqrt(1 - Math.pow(0.004 * Math.PI, 2)))),
            new Question(
                    WAVE + "b3 = 1e-3 * sin(2*pi*x) * sin(2*pi*y); resistivity = 0.01; end_time = 1",
                    "nx = 40",
                    "field = rms(b3)",
                    Map.of("field_growth", -0.08 * Math.PI * Math.PI)),
            shearLayer(0, 1.245),
            shearLayer(0.2, 1.018),
            PARKER);

    private ErrorBarTrial() {}

    /** The rates are those of the linearised equations. */
    private static Question shearLayer(double field, double rate) {
        return new Question(
                WAVE
                        + "y_min = -1; y_max = 1; boundary = periodic/periodic/reflecting/reflecting; p = 2; end_time = 8; b1 = "
                        + field + "; u = 0.5*tanh(y/0.07); v = 1e-6*sin(2*pi*x)*exp(-(y/0.2)^2)",
                "nx = 52",
                "wave = mode(v, 1)",
                Map.of("wave_growth", rate));
    }

    /** With the argument "time", it measures only what the bars cost. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            printBars();
        }
        for (String study : List.of(
                "problem = orszag-tang; nx = 96; end_time = 0.5",
                "problem = sod; nx = 100",
                "problem = sod; nx = 400")) {
            System.out.printf(Locale.ROOT, "%s: %.2f times as long with error bars%n", study, timeRatio(study));
        }
    }

    private static void printBars() {
        List<Bar> bars = ALL.stream()
                .flatMap(question -> bars(question, "pccu, lcd-pccu, lcd-mp5").stream())
                .toList();
        bars.forEach(bar -> System.out.printf(
                Locale.ROOT,
                "%-60s error %9.2e  bar %9.2e %s%n",
                bar.name(),
                bar.error(),
                bar.bar(),
                bar.covers() ? "" : "*"));
        System.out.printf(
                Locale.ROOT,
                "%d cases, %d results: %d without a bar, %d within it; the median bar is %.2f times the error%n",
                bars.stream()
                        .map(bar -> bar.name().replaceFirst(" \\S+$", ""))
                        .distinct()
                        .count(),
                bars.size(),
                bars.stream().filter(bar -> Double.isNaN(bar.bar())).count(),
                bars.stream().filter(Bar::covers).count(),
                medianRatio(bars));
    }

    static double medianRatio(List<Bar> bars) {
        double[] ratios = bars.stream()
                .mapToDouble(bar -> bar.bar() / bar.error())
                .filter(ratio -> !Double.isNaN(ratio))
                .sorted()
                .toArray();
        return ratios[ratios.length / 2];
    }

    static List<Bar> bars(Question question, String schemes) {
        SweepSettings.Builder settings = SweepSettings.builder()
                .set("problem", question.problem())
                .set("measures", question.measures())
                .threads(1)
                .estimateErrors(true)
                .oscillation(question.answers().containsKey("probe_frequency"));
        MemoryTable results = Study.run(Ranges.grid("scheme = " + schemes + "; " + question.meshes()), settings)
                .results();
        List<Bar> bars = new ArrayList<>();
        new TreeMap<>(question.answers().isEmpty() ? exact(question) : question.answers()).forEach((column, answer) -> {
            for (int row = 0; row < results.size(); row++) {
                String name = String.join(
                        " ",
                        "#" + ALL.indexOf(question),
                        question.problem().split(";", 2)[0],
                        results.texts("scheme").get(row),
                        results.texts("nx").get(row) + "x" + results.texts("ny").get(row),
                        column);
                bars.add(new Bar(
                        name,
                        Math.abs(results.numbers(column)[row] - answer),
                        results.numbers(column + "_error")[row]));
            }
        });
        bars.removeIf(bar -> Double.isNaN(bar.error())); // The mesh is too coarse to show a rate at all.
        return bars;
    }

    /** The measures of the exact solution on a mesh so fine that its own error does not count. */
    private static Map<String, Double> exact(Question question) {
        Problem problem = Problems.create(question.problem());
        Grid usual = problem.grid(OptionalInt.empty(), OptionalInt.empty());
        int cells = Math.min(usual.nx(), usual.ny()) > 2 ? 1001 : 200_000;
        Grid fine =
                problem.grid(OptionalInt.of(usual.nx() > 2 ? cells : 1), OptionalInt.of(usual.ny() > 2 ? cells : 1));
        State state = problem.state(fine, problem.endTime(), Monitor.SILENT);
        MeasureList measures = MeasureList.parse(question.measures());
        double[] values = new MeasureSampler(measures, state, 1).of(state);
        return measures.names().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> values[measures.names().indexOf(name)]));
    }

    /** The median ratio of this thread's CPU times, over rounds that run a case with and without the bars in turn. */
    private static double timeRatio(String study) {
        Case subject = new Case(Assignments.parse(study + "; measures = peak = max(rho)"));
        ToDoubleFunction<Boolean> nanos = bars -> {
            long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            try {
                new Job(
                                subject,
                                DetailRequest.of(SweepSettings.builder()
                                        .estimateErrors(bars)
                                        .build()))
                        .run(OutputStream.nullOutputStream(), Monitor.SILENT);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        };
        return IntStream.range(0, 15)
                .mapToDouble(round -> nanos.applyAsDouble(true) / nanos.applyAsDouble(false))
                .skip(4)
                .sorted()
                .toArray()[5];
    }
}
