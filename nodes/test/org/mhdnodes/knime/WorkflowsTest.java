package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mhdnodes.knime.NodeKind.CONVERGENCE;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.GROUP_BY;
import static org.mhdnodes.knime.NodeKind.GROWTH_RATE;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.MEASURE;
import static org.mhdnodes.knime.NodeKind.NORMALIZER;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.SPECTRUM;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shipped workflow loads without a warning, executes, and gives the command line's numbers bit for bit. */
class WorkflowsTest extends InKnime {
    @Test
    void firstSteps() throws Exception {
        run("first-steps");
        Path history = folder.resolve("history.csv");
        Path state = mhd("solve --snapshot-every 0.5", mhd("init orszag-tang --nx 100"), "--history", history);
        assertRows(SOLVER, "", state);
        workflow.node(SOLVER, "").rows(1).assertHolds(TableValues.of(history));
        assertRows(SLICE, "", mhd("slice", state));
        assertRows(NORMS, "", mhd("norms", state));
        assertRows(DERIVED_QUANTITIES, "", mhd("derive", state));
        assertThat(workflow.node(PLOT, "Film").rows(1).column("time"))
                .hasSize(9)
                .endsWith(4.0);
        assertThat(workflow.folder.resolve("data/vortex.pvd")).content().contains(".vti");
    }

    @Test
    void brioWu() throws Exception {
        run("paper-1-brio-wu");
        assertBothSchemes(SLICE, "Along", "brio-wu", "slice --y 0");
    }

    @Test
    void alfvenWave() throws Exception {
        run("paper-2-alfven-wave");
        assertRows(NORMS, "", mhd("norms --exact", solved("alfven-wave --nx 40", "")));
        TableValues table = workflow.node(CONVERGENCE, "").rows();
        table.assertHolds(TableValues.of(mhd(
                "convergence --variables u,b3",
                mhd("sweep --problem alfven-wave --vary scheme=lcd-pccu,pccu --vary nx=20,40,80"))));
        double[] papers = {2.69e-2, 7.83e-3, 2.29e-3};
        List<Object> errors =
                table.where("scheme", "lcd-pccu").where("variable", "u").column("error");
        for (int mesh = 0; mesh < papers.length; mesh++) {
            assertThat((Double) errors.get(mesh)).isCloseTo(papers[mesh], withinPercentage(1));
        }
    }

    @Test
    void orszagTang() throws Exception {
        run("paper-3-orszag-tang");
        assertBothSchemes(SLICE, "Both", "orszag-tang --nx 128", "slice --y " + Math.PI);
    }

    @Test
    void rotor() throws Exception {
        run("paper-4-rotor");
        assertBothSchemes(SLICE, "Both", "rotor --nx 128", "slice --x 0.3");
    }

    @Test
    void blast() throws Exception {
        run("paper-5-blast");
        TableValues both = workflow.node(DERIVED_QUANTITIES, "Coarse").rows();
        for (String scheme : List.of("lcd-pccu", "pccu")) {
            Path state = solved("blast --nx 100", "--scheme " + scheme);
            both.where("case_label", "scheme = " + scheme)
                    .assertHolds(TableValues.of(mhd("derive --quantities speed,magnetic_pressure", state)));
        }
    }

    @Test
    void ownProblem() throws Exception {
        run("own-problem");
        Path start = mhd(
                "init formula --nx 100 --set",
                "p=if(r<0.1,10,0.1); az=strength*(y-x)/sqrt(2); r=hypot(x-0.5,y-0.5); strength=1; end_time=0.15");
        assertRows(SOLVER, "Burst", mhd("solve", start));
        assertRows(NORMS, "", mhd("norms --exact", solved("riemann --set left_rho=3;left_p=5;right_u=-0.5", "")));
    }

    @Test
    void loopOverAParameter() throws Exception {
        run("loop-over-a-parameter");
        TableValues peaks = workflow.node(GROUP_BY, "").rows();
        assertThat(peaks.column("loop_value")).containsExactly(0.5, 1.0, 1.5, 2.0);
        for (Object field : peaks.column("loop_value")) {
            List<Object> density = TableValues.of(solved("rotor --nx 64 --set b1=" + field, ""))
                    .column("rho");
            assertThat(peaks.where("loop_value", field).column("Max*(rho)"))
                    .containsExactly(density.stream()
                            .mapToDouble(Double.class::cast)
                            .max()
                            .orElseThrow());
        }
    }

    @Test
    void changeAState() throws Exception {
        run("change-a-state");
        assertRows(SOLVER, "To time 2", solved("orszag-tang --nx 64", "--end-time 2"));
        Node changed = workflow.node(NORMALIZER, "");
        assertThat(changed.rows().column("u"))
                .isNotEqualTo(workflow.node(SOLVER, "To time 2").rows().column("u"));
        assertRows(SOLVER, "On to time 4", mhd("solve", changed.rows().write(folder.resolve("changed.csv"))));
    }

    @Test
    void sweepConvergence() throws Exception {
        run("sweep-convergence");
        Path results = mhd("sweep --problem mhd-vortex --end-time 1 --vary scheme=lcd-pccu,pccu --vary nx=32,64,128");
        assertRows(PARAMETER_SWEEP, "", results);
        assertRows(CONVERGENCE, "", mhd("convergence --variables u,b1", results));
    }

    @Test
    void sweepBlastField() throws Exception {
        run("sweep-blast-field");
        Path cases =
                Files.writeString(folder.resolve("cases.csv"), "case,b1\nno field,0\nweak,10\nmedium,20\nstrong,30\n");
        assertRows(PARAMETER_SWEEP, "", mhd("sweep --problem blast --nx 80", cases));
        assertThat(workflow.node(PARAMETER_SWEEP, "").rows().column("status")).containsOnly("ok");
    }

    @Test
    void chooseAScheme() throws Exception {
        run("choose-a-scheme");
        TableValues results = workflow.node(PARAMETER_SWEEP, "").rows();
        assertThat(results.column("status")).hasSize(12).containsOnly("ok");
        TableValues coarse = results.where("nx", 64.0);
        coarse.assertHolds(
                TableValues.of(
                        mhd("sweep --problem mhd-vortex --end-time 2 --nx 64 --vary scheme=pccu,lcd-pccu,lcd-mp5")),
                "case",
                "seconds");
        assertThat(number(coarse.where("scheme", "lcd-mp5"), "b1_error_l1"))
                .isLessThan(number(coarse.where("scheme", "lcd-pccu"), "b1_error_l1"));
    }

    @Test
    void measureARun() throws Exception {
        run("measure-a-run");
        Path film = mhd(
                "solve --scheme lcd-mp5 --end-time 18 --snapshot-every 0.5 --gamma 5/3 --boundary periodic",
                workflow.folder.resolve("data/shear.txt"));
        Path wave = mhd("measure --measure wave=mode(v,1)", film);
        assertRows(MEASURE, "", wave);
        assertRows(GROWTH_RATE, "", mhd("growth", wave));
        assertThat(workflow.node(GROWTH_RATE, "").rows().column("rate")).doesNotContainNull();
        assertRows(SPECTRUM, "", mhd("spectrum", film));
    }

    @Test
    void growthRateMatchesLinearTheoryWithNoWindowGiven() throws Exception {
        run(
                "growth-rate",
                "no exponential phase",
                "no value in 1 case",
                "tell nothing of the error of wave, wave_max:");
        assertThat(workflow.nodes()).hasSizeLessThanOrEqualTo(4);
        TableValues results = workflow.node(PARAMETER_SWEEP, "").rows();
        assertThat(number(results.where("b1", 0.0), "wave_growth")).isCloseTo(1.2448, withinPercentage(3));
        assertThat(number(results.where("b1", 0.2), "wave_growth")).isCloseTo(1.0178, withinPercentage(3));
        assertThat(number(results.where("b1", 0.0), "wave_growth_error"))
                .isBetween(Math.abs(number(results.where("b1", 0.0), "wave_growth") - 1.2448), 0.2);
        assertThat(results.where("b1", 0.55).column("wave_growth")).containsOnlyNulls();
        assertThat(workflow.node(GROWTH_RATE, "").rows().column("rate")).isEqualTo(results.column("wave_growth"));
    }

    @Test
    void reconnectionRateRisesAsTheRootOfALowResistivity() throws Exception {
        run("reconnection-rate");
        TableValues results = workflow.node(PARAMETER_SWEEP, "").rows();
        assertThat(results.column("rate").stream().map(Double.class::cast))
                .hasSize(4)
                .isSorted();
        assertThat(number(results.where("resistivity", 0.01), "rate")
                        / number(results.where("resistivity", 0.005), "rate"))
                .isCloseTo(Math.sqrt(2), withinPercentage(5));
    }

    @Test
    void hartmannFlowLiesOnItsExactSolution() throws Exception {
        run("hartmann-flow");
        for (int hartmann : new int[] {2, 5, 10}) {
            TableValues state = workflow.node(SOLVER, "Ha = " + hartmann + ",").rows();
            double middle = 1e-2 / (hartmann * hartmann) * (1 - 1 / Math.cosh(hartmann));
            for (int cell = 0; cell < state.values().size(); cell++) {
                double y = (Double) state.column("y").get(cell);
                double steady = 1e-2 / (hartmann * hartmann) * (1 - Math.cosh(hartmann * y) / Math.cosh(hartmann));
                assertThat((Double) state.column("u").get(cell)).isCloseTo(steady, within(0.02 * middle));
            }
        }
        assertRows(NORMS, "Ha = 10", mhd("norms --exact", solved("hartmann --ny 64", "--scheme lcd-mp5 --cfl 0.4")));
    }

    @Test
    void tearingGrowsAtTheRatesOfLinearTheory() throws Exception {
        run("tearing");
        TableValues results = workflow.node(PARAMETER_SWEEP, "").rows();
        TableValues theory = workflow.node(TABLE_CREATOR, "").rows();
        assertThat(theory.column("resistivity"))
                .hasSize(4)
                .allSatisfy(resistivity -> assertThat(
                                number(results.where("resistivity", resistivity), "island_growth"))
                        .isCloseTo(
                                number(theory.where("resistivity", resistivity), "island_growth"),
                                withinPercentage(3)));
    }

    @Test
    void arcadeStoresTheWallsWorkInItsFieldAndRestsWithoutIt() throws Exception {
        run("arcade");
        Node solver = workflow.node(SOLVER, "");
        TableValues end = solver.rows(1).where("time", 12.0);
        double stored = number(end, "magnetic_energy") - number(solver.rows(1), "magnetic_energy");
        assertThat(stored).isGreaterThan(10 * number(end, "kinetic_energy"));
        assertThat(solver.rows().greatest("b3")).isGreaterThan(0.1);

        workflow.node(INITIAL_CONDITION, "").set("parameters/0/name", "v0", "parameters/0/value", "0", "end_time", "2");
        assertThat(solver.execute().rows().greatest("v")).isLessThan(1e-9);
    }

    @Test
    void turbulencePassesItsEnergyToWavesThatAreNotDriven() throws Exception {
        run("turbulence");
        TableValues history = workflow.node(SOLVER, "").rows(1);
        assertThat(history.greatest("magnetic_energy")).isGreaterThan(3 * number(history, "magnetic_energy"));
        assertRows(SPECTRUM, "", mhd("spectrum", solved("turbulence", "--scheme lcd-mp5")));
    }

    @Test
    void thermalInstabilityMakesCloudsTenTimesAsDenseAsTheGasAround() throws Exception {
        run("thermal-instability");
        TableValues end = workflow.node(SOLVER, "").rows(1).where("time", 4.0);
        assertThat(number(end, "rho_max")).isGreaterThan(10 * number(end, "rho_min"));
    }

    @Test
    void zPinchGrowsAtTheRateOfLinearTheory() throws Exception {
        run("z-pinch");
        assertThat(number(workflow.node(GROWTH_RATE, "").rows(), "rate")).isCloseTo(0.5071, withinPercentage(3));
    }

    @Test
    void parkerWindStaysOnItsExactSolution() throws Exception {
        run("parker-wind");
        List<Object> exact = workflow.node(INITIAL_CONDITION, "Exact").rows().column("u");
        List<Object> speed = workflow.node(SOLVER, "").rows().column("u");
        for (int cell = 0; cell < exact.size(); cell++) {
            assertThat((Double) speed.get(cell)).isCloseTo((Double) exact.get(cell), withinPercentage(1));
        }
    }

    @Test
    void roundJetsHeadAdvancesAsTheRamPressuresBalance() throws Exception {
        run("jet");
        TableValues axis = workflow.node(SLICE, "").rows().where("time", 80.0);
        long filled = axis.column("tracer_jet").stream()
                .filter(share -> (Double) share > 0.5)
                .count();
        assertThat(30.0 * filled / axis.values().size()).isCloseTo(80 / (1 + Math.sqrt(10)), withinPercentage(20));
    }

    @Test
    void sweepOnACluster() throws Exception {
        run("sweep-on-a-cluster");
        Node back = workflow.node(PARAMETER_SWEEP, "Read back");
        Files.delete(workflow.folder.resolve("data/results.csv"));
        workflow.manager.resetAndConfigureAll();
        assertThat(back.refusal()).contains("results.csv");

        StudyExamples.runExportedCases(workflow);
        back.execute();
        assertRows(PARAMETER_SWEEP, "Read back", mhd("sweep --problem brio-wu --vary", "b1=0.25 to 2 step 0.25"));

        assertThat(back.set("end_time", "0.1").refusal()).contains("other settings");
    }

    static List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(Project.path("workflows"))) {
            return files.filter(file -> file.toString().endsWith(".knwf"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("archives")
    void opensReadableWithEveryNodeInSightAndNoRedLight(Path archive) throws Exception {
        use(Workflow.unpack(archive, folder));
        assertThat(workflow.manager.getWorkflowAnnotations()).isNotEmpty();
        assertThat(workflow.nodes())
                .allMatch(node -> node.container().getNodeContainerState().isConfigured());

        Rectangle content = Canvas.bounds(workflow);
        double fitsAcross = (double) Canvas.WIDTH / content.width;
        double fitsDown = (double) Canvas.HEIGHT / content.height;
        double knimesZoom = Math.min(0.95 * Math.max(fitsAcross, fitsDown), 1);
        assertThat(knimesZoom).isBetween(0.72, Math.min(fitsAcross, fitsDown));
    }

    @Test
    void betweenThemTheyUseEveryNodeAndNameNoMachine() throws Exception {
        List<Path> archives = archives();
        assertThat(archives).as("one for each other test here").hasSize(24);
        StringBuilder all = new StringBuilder();
        for (Path archive : archives) {
            try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
                while (zip.getNextEntry() != null) {
                    all.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        assertThat(NodeKind.ours()).allMatch(kind -> all.indexOf(kind.factory) >= 0);
        assertThat(all.toString().lines().filter(line -> line.contains("\"created_by\"")))
                .hasSameSizeAs(archives)
                .allMatch(line -> line.contains('"' + Workflow.OLDEST_KNIME + '"'));
        assertThat(all.toString().lines()).noneMatch(line -> line.matches(".*value=\"(/\\w|[A-Z]:\\\\|file:).*"));
    }

    /** Executes a workflow that gives no warning but those named, and leaves its pictures to be looked at. */
    private void run(String name, String... warnings) throws Exception {
        use(Workflow.unpack(Project.path("workflows/" + name + ".knwf"), folder));
        workflow.execute();
        assertThat(workflow.messages().lines())
                .allMatch(line -> Stream.of(warnings).anyMatch(line::contains));
        for (Node plot : workflow.nodes(PLOT)) {
            Path file = Files.createDirectories(Path.of("pictures"))
                    .resolve(name + "-" + plot.id().getIndex() + ".png");
            Files.write(file, plot.picture());
        }
    }

    private static double number(TableValues row, String column) {
        return (Double) row.column(column).get(0);
    }

    private void assertRows(NodeKind kind, String comment, Path expected) {
        workflow.node(kind, comment).rows().assertHolds(TableValues.of(expected), "seconds");
    }

    private void assertBothSchemes(NodeKind kind, String comment, String init, String command) throws IOException {
        TableValues both = workflow.node(kind, comment).rows();
        for (String scheme : List.of("LCD-PCCU", "PCCU")) {
            both.where("case", scheme).assertHolds(TableValues.of(mhd(command, solved(init, "--scheme " + scheme))));
        }
    }
}
