package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.ops.Solved.pose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;

/** What holds for ideal MHD also holds with every term on. */
class TermPromisesTest {
    /** In units of length, time and density that are set apart, as is the share of the diffusion. */
    private static final String EVERYTHING = "formula; x_max=len; y_max=len; a=2*pi*x/len; b=2*pi*y/len; speed=len/sec;"
            + " field=speed*sqrt(dens); nu=share*len*speed; boundary=driven/outflow/line-tied/reflecting;"
            + " rho=dens*(1+0.3*sin(a)*cos(b)); p=field^2*(1+0.2*cos(a+b)); u=speed*(0.5+0.3*sin(b+9*t/sec));"
            + " v=0.3*speed*sin(a); az=0.05*len*field*sin(a)*cos(b); b1=0.4*field; gravity_x=0.2*speed/sec;"
            + " gravity_y=-speed/sec*(1+0.2*sin(b)); viscosity=nu*(2+sin(a)); resistivity=nu; conductivity=nu;"
            + " heating=-p/sec*(tracer_dye+sin(a+t/sec)); tracer_dye=sin(b+t/sec)>0; end_time=0.1*sec";

    private static final String UNITS = "; len=1; sec=1; dens=1";
    private static final String GENTLE = "; share=0.002";
    private static final String STIFF = "; share=0.5";

    /** A round, stretched mesh with driven walls, where the terms follow the state. */
    private static final String ROUND =
            "; share=0.01; geometry=cylindrical; x_min=len; x_max=2*len; cell_width_x=x; cell_width_y=2*len+y;"
                    + " boundary=driven-wall/outflow/driven-wall/reflecting; b1=0.4*field*len/x; body_force_z=rho*(u-v)/sec; viscosity=nu*exp(-t/sec);"
                    + " parallel_conductivity=nu*(p/field^2)^2.3; resistivity=nu*(1+tanh(abs(current_z)*len/field))";

    private static final String HELD_ISOTHERMAL =
            "; share=0.01; heating=0; conductivity=0; isothermal_sound_speed=speed*(1+0.1*sin(a)); hold_equilibrium=start";

    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Stream.of(Scheme.values())
                .flatMap(scheme ->
                        Stream.of(GENTLE, STIFF, ROUND, HELD_ISOTHERMAL).map(more -> Arguments.of(scheme, more)));
    }

    @ParameterizedTest
    @CsvSource({"LCD_PCCU," + STIFF, "LCD_MP5," + ROUND})
    void vectorKernelGivesThePlainKernelsBits(Scheme scheme, String more) {
        State start = pose(EVERYTHING + UNITS + "; end_time=0.01" + more, 13, 7);
        Solved plain = Solved.from(start, settings -> settings.scheme(scheme).kernel(KernelChoice.PLAIN));
        Solved vector = Solved.from(start, settings -> settings.scheme(scheme).kernel(KernelChoice.VECTOR));

        assertThat(vector.summary().kernel()).isEqualTo("vector");
        assertThat(vector.bits()).isDeepEqualTo(plain.bits());
    }

    @ParameterizedTest
    @CsvSource({"LCD_PCCU, ; share=0.0002", "LCD_MP5, ; share=0.02", "PCCU," + ROUND, "LCD_PCCU," + HELD_ISOTHERMAL})
    void anyNumberOfThreadsGivesTheSameBits(Scheme scheme, String more) {
        State start = pose(EVERYTHING + UNITS + "; end_time=2e-3" + more, 260, 40);
        Solved one = Solved.from(start, settings -> settings.scheme(scheme).threads(1));
        Solved many = Solved.from(start, settings -> settings.scheme(scheme).threads(3));

        assertThat(many.summary().threads()).isEqualTo(3);
        assertThat(many.bits()).isDeepEqualTo(one.bits());
    }

    @ParameterizedTest
    @MethodSource("runs")
    void runResumesFromItsCheckpointToTheSameBits(Scheme scheme, String more) {
        State start = pose(EVERYTHING + UNITS + more, 14, 10);
        SolverSettings.Builder settings =
                SolverSettings.builder().scheme(scheme).snapshotEvery(0.03).historyEvery(1);
        AtomicInteger questions = new AtomicInteger();
        Solved unbroken = Solved.from(start, settings.build(), cancelAt(questions, Integer.MAX_VALUE));
        SolverSettings saving =
                settings.checkpoint(folder.resolve("run")).checkpointSeconds(0).build();

        assertThatThrownBy(() -> Solved.from(start, saving, cancelAt(new AtomicInteger(), questions.get() * 2 / 3)))
                .isInstanceOf(CancellationException.class);
        Solved resumed = Solved.from(start, saving, Monitor.SILENT);

        assertThat(resumed.summary().plainSteps() + resumed.summary().vectorSteps())
                .isLessThan(unbroken.summary().steps());
        assertThat(resumed.bits()).isDeepEqualTo(unbroken.bits());
    }

    static Stream<Arguments> continued() {
        return Stream.of(Scheme.values())
                .flatMap(scheme -> Stream.of(
                                EVERYTHING + UNITS + GENTLE,
                                EVERYTHING + UNITS + STIFF,
                                EVERYTHING + UNITS + ROUND,
                                EVERYTHING + UNITS + HELD_ISOTHERMAL,
                                "cloud-shock; tracer_cloud=x>0.7",
                                "formula; boundary=inflow; u=0.2; v=0.1; p=1+x*y; b2=x; end_time=0.1")
                        .map(problem -> Arguments.of(scheme.label(), problem)));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("continued")
    void runGoesOnFromItsTableToTheSameBits(String scheme, String problem) throws IOException {
        String[] parts = problem.split(";", 2);
        Path start = folder.resolve("start.csv");
        Mhd.succeed("init", parts[0], "--set", parts[1], "--nx=14", "--ny=10", "--out", start);

        Path half = solve(start, "half.csv", scheme, "--end-time=0.03");
        List<String> continued = Files.readAllLines(solve(half, "rest.csv", scheme, "--end-time=0.06"));
        List<String> unbroken =
                Files.readAllLines(solve(start, "whole.csv", scheme, "--end-time=0.06", "--snapshot-every=0.03"));

        assertThat(continued.get(0).contains("psi")).isEqualTo(scheme.equals("lcd-mp5"));
        assertThat(unbroken)
                .endsWith(continued.get(1), continued.stream().skip(2).toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void anyUnitsGiveTheSameFlow(Scheme scheme, String more) {
        Solved plain = Along.X.solve(scheme, EVERYTHING + UNITS + more, 14, 10);

        for (String units : List.of("len=3e18; sec=3e13; dens=1e-24", "len=1e-6; sec=1e-12; dens=2e4")) {
            Solved scaled = Along.X.solve(scheme, EVERYTHING + more + ";" + units, 14, 10);
            double dens = Double.parseDouble(units.substring(units.lastIndexOf('=') + 1));

            assertThat(scaled.summary().steps()).isEqualTo(plain.summary().steps());
            assertThat(Arrays.stream(scaled.last().values(Variable.RHO))
                            .map(rho -> rho / dens)
                            .toArray())
                    .containsExactly(plain.last().values(Variable.RHO), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void historyClosesTheBudgetOfEnergy(Scheme scheme, String more) {
        Solved run = Along.X.solve(scheme, EVERYTHING + UNITS + more, 14, 10);
        double start = run.history().numbers("energy")[0];
        double[] rest = energyLess(
                run,
                run.history().columns().stream()
                        .skip(Solve.HISTORY_COLUMNS.size())
                        .map(Column::name)
                        .toArray(String[]::new));

        assertThat(rest).containsOnly(new double[] {start}, within(1e-13));
        assertThat(run.summary().totals().energy()).isNotCloseTo(start, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void wallsLetNoMassOrEnergyThrough(Scheme scheme) {
        String closed = EVERYTHING + UNITS + "; boundary=line-tied/reflecting/line-tied/reflecting; share=0.05";
        Solved run = Along.X.solve(scheme, closed, 14, 10);
        double[] mass = run.history().numbers("mass");
        double start = run.history().numbers("energy")[0];
        double[] rest = energyLess(run, "gravity_work", "heating_energy", "powell_energy");

        assertThat(mass).containsOnly(new double[] {mass[0]}, within(1e-14));
        assertThat(rest).containsOnly(new double[] {start}, within(1e-13));
    }

    @Test
    void termsThatAreSetToZeroLeaveAnIdealRunWithItsBits() {
        Solved ideal = Solved.from(pose("orszag-tang; end_time=0.3", 12, 12), settings -> settings);
        Solved off = Solved.from(
                pose("orszag-tang; end_time=0.3; gravity_y=0; viscosity=0.1; heating=-p", 12, 12),
                settings -> settings.set("viscosity", "0").set("heating", "0"));

        assertThat(off.atEnd("heating_energy")).isZero();
        assertThat(off.atEnd("step")).isEqualTo(ideal.atEnd("step"));
        assertThat(Solved.largestDifference(off.last(), ideal.last())).isZero();
    }

    @Test
    void solversSettingsDoWhatTheProblemsParametersDo() {
        String terms = "gravity_y=-sin(y); viscosity=0.01; resistivity=0.02*(x>3); heating=-p*t; tracers=dye = y > 3";
        Solved posed = Solved.from(pose("orszag-tang; end_time=0.3;" + terms, 12, 12), settings -> settings);
        Solved set = Solved.from(pose("orszag-tang; end_time=0.3; gravity_y=7", 12, 12), settings -> {
            Stream.of(terms.split("; ")).forEach(term -> settings.set(term.split("=")[0], term.split("=", 2)[1]));
            return settings;
        });

        assertThat(set.history().columns().stream().map(Column::name))
                .endsWith("gravity_work", "heating_energy", "boundary_energy", "powell_energy");
        assertThat(set.bits()).isDeepEqualTo(posed.bits());
    }

    private static double[] energyLess(Solved run, String... columns) {
        double[] rest = run.history().numbers("energy");
        for (String column : columns) {
            double[] added = run.history().numbers(column);
            Arrays.setAll(rest, row -> rest[row] - added[row]);
        }
        return rest;
    }

    private Path solve(Path start, String name, String scheme, String... flags) {
        Path out = folder.resolve(name);
        Mhd.succeed(Stream.concat(Stream.of("solve", start, "--scheme", scheme, "--out", out), Stream.of(flags))
                .toArray());
        return out;
    }

    private static Monitor cancelAt(AtomicInteger asked, int questions) {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > questions;
            }
        };
    }
}
