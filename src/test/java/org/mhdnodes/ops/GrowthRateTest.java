package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.state.TableEdits.concatenated;
import static org.mhdnodes.state.TableEdits.sorted;
import static org.mhdnodes.state.TableEdits.with;
import static org.mhdnodes.state.TableEdits.without;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class GrowthRateTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final GrowthRate.Settings AUTOMATIC =
            new GrowthRate.Settings(List.of(), NONE, NONE, List.of(), false);

    private final Heard heard = new Heard();

    @Test
    void stackedRunsAreFittedOneByOneInAnyRowOrder() {
        Table runs = Samples.stacked(history(t -> Math.exp(t)), history(Math::sin), history(t -> Math.exp(-2 * t)));
        MemoryTable rates = fit(Samples.shuffled(Samples.stacked(history(t -> Math.exp(t))), 1), AUTOMATIC);
        assertThat(rates.numbers("rate")).containsExactly(new double[] {1}, within(1e-9));
        rates = fit(runs, AUTOMATIC);
        assertThat(rates.columns())
                .extracting(Column::name)
                .containsExactly("Iteration", "column", "rate", "from", "to", "r2");
        assertThat(rates.texts("rate").get(1)).isEmpty();
        assertThat(rates.numbers("rate")[2]).isCloseTo(-2, within(1e-9));
        assertThat(heard.warnings())
                .singleElement()
                .asString()
                .contains("no exponential phase in \"wave\" of Iteration 1");
    }

    @Test
    void concatenatedRunsAreToldApartByTheirTimesAndKeepTheirText() {
        MemoryTable both = labelled();
        add(both, "slow", 0, 10, 1);
        add(both, "fast", 0, 8, 3);
        MemoryTable rates = fit(both, AUTOMATIC);
        assertThat(rates.texts("Method")).containsExactly("slow", "fast");
        assertThat(rates.numbers("rate")).containsExactly(new double[] {1, 3}, within(1e-9));
        assertThat(heard.warnings()).isEmpty();

        assertThat(fit(Samples.shuffled(both, 2), AUTOMATIC).numbers("rate")).hasSize(2);
        assertThat(fit(without(both, "Method"), AUTOMATIC).numbers("rate"))
                .containsExactly(new double[] {1, 3}, within(1e-9));
        assertThat(heard.warnings()).singleElement().asString().contains("time starts again");
    }

    @Test
    void historiesThatAreSortedIntoEachOtherAreToldApartByTheirTextOrRefused() {
        Table both = sorted(
                concatenated(
                        with(history(Math::exp), "Method", "slow"),
                        with(history(0.013, t -> Math.exp(3 * t)), "Method", "fast")),
                "time");

        MemoryTable rates = fit(both, AUTOMATIC);

        assertThat(rates.texts("Method")).containsExactly("slow", "fast");
        assertThat(rates.numbers("rate")).containsExactly(new double[] {1, 3}, within(1e-9));
        assertThat(heard.warnings()).isEmpty();
        assertThatThrownBy(() -> fit(without(both, "Method"), AUTOMATIC))
                .hasMessageContainingAll("several runs", "group_by");
    }

    @Test
    void theRowsOfALoopOverTheSnapshotsAreOneRunAlsoInsideALoopOverRuns() {
        Table[] passes = IntStream.range(0, 20)
                .mapToObj(pass -> with(
                        with(
                                Samples.table("time,wave", pass % 10 * (1 + pass / 10 * 0.3), Math.exp(pass % 10)),
                                "Iteration",
                                pass % 10),
                        "Iteration (#1)",
                        pass / 10))
                .toArray(Table[]::new);

        MemoryTable one = fit(concatenated(Arrays.copyOf(passes, 10)), AUTOMATIC);
        MemoryTable two = fit(concatenated(passes), AUTOMATIC);

        assertThat(one.numbers("rate")).containsExactly(new double[] {1}, within(1e-9));
        assertThat(one.texts("Iteration")).containsExactly("");
        assertThat(two.numbers("rate")).containsExactly(new double[] {1, 1 / 1.3}, within(1e-9));
        assertThat(two.numbers("Iteration (#1)")).containsExactly(0, 1);
        assertThat(heard.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "12, 15, starts after the end of the run",
        "12, , starts after the end of the run",
        "-3, -1, ends before the start",
        "1.01, 1.02, fewer than two rows",
        "5, 15, ends after the run"
    })
    void aWindowThatMissesTheRunSaysWhereTheRunIs(double from, @Nullable Double to, String reason) {
        fit(
                history(Math::exp),
                new GrowthRate.Settings(
                        List.of(),
                        OptionalDouble.of(from),
                        to == null ? NONE : OptionalDouble.of(to),
                        List.of(),
                        false));

        assertThat(heard.warnings()).singleElement().asString().contains(reason, "\"wave\"", "from time 0 to 10");
    }

    @Test
    void aWaveGivesItsFrequencyAndOtherSeriesSayThatTheyHaveNone() {
        Table runs = Samples.stacked(
                history(t -> Math.exp(-0.1 * t) * Math.sin(4 * t)), history(Math::exp), history(t -> t));

        MemoryTable fits = fit(runs, new GrowthRate.Settings(List.of(), NONE, NONE, List.of(), true));

        assertThat(fits.numbers("frequency")[0]).isCloseTo(4, within(1e-6));
        assertThat(fits.texts("frequency")).endsWith("", "");
        assertThat(Arrays.copyOf(fits.numbers("rate"), 2)).containsExactly(new double[] {-0.1, 1}, within(1e-6));
        assertThat(heard.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .contains("no clear wave in \"wave\" of Iteration 1", "exponential phase"),
                        warning -> assertThat(warning)
                                .contains("no clear wave in \"wave\" of Iteration 2", "are missing"));
    }

    @Test
    void aRunAndItsContinuationAreOneRun() {
        MemoryTable parts = labelled();
        add(parts, "a", 5, 10, 1);
        add(parts, "a", 0, 5, 1);
        MemoryTable rates = fit(parts, AUTOMATIC);
        assertThat(rates.numbers("from")).containsExactly(0);
        assertThat(rates.numbers("to")).containsExactly(10);
    }

    @Test
    void aGivenWindowIsFittedAsItIsAndOneEndOnlyLimitsTheSearch() {
        Table history = history(t -> Math.exp(t < 6 ? 2 * t : 6 + t));
        MemoryTable window = fit(
                history,
                new GrowthRate.Settings(List.of(), OptionalDouble.of(6.3), OptionalDouble.of(9), List.of(), false));
        assertThat(window.numbers("rate")[0]).isCloseTo(1, within(1e-9));
        assertThat(window.numbers("from")[0]).isCloseTo(6.3, within(1e-9));
        assertThat(fit(history, AUTOMATIC).numbers("rate")[0]).isCloseTo(2, within(0.01));
        assertThat(fit(history, new GrowthRate.Settings(List.of(), OptionalDouble.of(5.5), NONE, List.of(), false))
                        .numbers("rate")[0])
                .isCloseTo(1, within(0.01));
        assertThat(heard.warnings()).isEmpty();

        fit(
                history(t -> 2 + Math.sin(t)),
                new GrowthRate.Settings(List.of(), OptionalDouble.of(1), OptionalDouble.of(9), List.of(), false));
        assertThat(heard.warnings()).singleElement().asString().contains("fitted as given");
    }

    @Test
    void theEnergysBudgetIsNotTakenForAMeasure() {
        Table history = Samples.table("step,time,kinetic_energy,gravity_work,boundary_energy", 0, 0, 1, 0, 0);
        assertThat(fit(history, AUTOMATIC).texts("column")).containsExactly("kinetic_energy");
    }

    @Test
    void aTableOrWindowThatCannotBeFittedIsRefused() {
        assertThatThrownBy(() -> fit(Samples.table("x,rho", 0, 1), AUTOMATIC)).hasMessageContaining("no column time");
        assertThatThrownBy(() -> fit(Samples.table("time,wave"), AUTOMATIC)).hasMessageContaining("no rows");
        assertThatThrownBy(() ->
                        fit(history(Math::exp), new GrowthRate.Settings(List.of("peak"), NONE, NONE, List.of(), false)))
                .hasMessageContainingAll("no column peak", "\"wave\"");
        assertThatThrownBy(() -> new GrowthRate.Settings(
                        List.of(), OptionalDouble.of(2), OptionalDouble.of(1), List.of(), false))
                .hasMessageContaining("to is 1, but must be above 2");
    }

    private static MemoryTable labelled() {
        return new MemoryTable(List.of(Column.number("time"), Column.number("wave"), Column.text("Method")));
    }

    private static void add(MemoryTable table, String method, int from, int to, double rate) {
        for (int time = from; time <= to; time++) {
            table.number(time).number(Math.exp(rate * time)).text(method).endRow();
        }
    }

    private static MemoryTable history(DoubleUnaryOperator wave) {
        return history(0.1, wave);
    }

    private static MemoryTable history(double dt, DoubleUnaryOperator wave) {
        return Samples.table(
                "step,time,mass,wave",
                IntStream.rangeClosed(0, 100)
                        .boxed()
                        .flatMapToDouble(step -> DoubleStream.of(step, dt * step, 1, wave.applyAsDouble(dt * step)))
                        .toArray());
    }

    private MemoryTable fit(Table history, GrowthRate.Settings settings) {
        MemoryTable out = new MemoryTable(GrowthRate.columns(history.columns(), settings));
        GrowthRate.run(history, settings, out, heard);
        return out;
    }
}
