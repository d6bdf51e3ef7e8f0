package org.mhdnodes.ops;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.mhdnodes.core.Lists;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Extras;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;

/** The solver's history table. */
final class HistoryTable {
    private record Total(String name, ToDoubleFunction<Totals> value) {}

    private record CountColumn(String name, ToLongFunction<Progress> value) {}

    private static final List<Total> TOTALS = List.of(
            new Total("mass", Totals::mass),
            new Total("momentum_x", Totals::momentumX),
            new Total("momentum_y", Totals::momentumY),
            new Total("momentum_z", Totals::momentumZ),
            new Total("energy", Totals::energy),
            new Total("kinetic_energy", Totals::kineticEnergy),
            new Total("magnetic_energy", Totals::magneticEnergy),
            new Total("internal_energy", Totals::internalEnergy),
            new Total("rho_min", Totals::rhoMin),
            new Total("rho_max", Totals::rhoMax),
            new Total("p_min", Totals::pMin),
            new Total("p_max", Totals::pMax),
            new Total("div_l1", Totals::divL1),
            new Total("div_linf", Totals::divLinf),
            new Total("div_central_l1", Totals::divCentralL1),
            new Total("div_central_linf", Totals::divCentralLinf));

    private static final List<CountColumn> COUNTS = List.of(
            new CountColumn("faces_limited", Progress::facesLimited),
            new CountColumn("faces_pccu", Progress::facesPccu),
            new CountColumn("cells_redone", Progress::cellsRedone),
            new CountColumn("steps_halved", Progress::stepsHalved));

    static final List<Column> COLUMNS = Lists.joined(
            List.of(Column.integer("step"), Column.number("time"), Column.number("dt")),
            TOTALS.stream().map(total -> Column.number(total.name())).toList(),
            COUNTS.stream().map(count -> Column.integer(count.name())).toList());

    /** With the energy's budget, which only some runs have. Any other column of a history is the user's. */
    static final List<Column> RESERVED =
            Lists.joined(COLUMNS, Column.numbers(Simulation.budgetColumns(Column.numbers(Extras.TERMS))));

    private HistoryTable() {}

    static boolean isReserved(Column column) {
        return ColumnNames.find(RESERVED, column.name()) >= 0;
    }

    static void write(Progress progress, Totals totals, double[] further, RowWriter out) {
        out.integer(progress.step()).number(progress.time()).number(progress.dt());
        for (Total total : TOTALS) {
            out.numberOrMissing(total.value().applyAsDouble(totals)); // A sum can overflow where no cell does.
        }
        for (CountColumn count : COUNTS) {
            out.integer(count.value().applyAsLong(progress));
        }
        Arrays.stream(further).forEach(out::numberOrMissing);
        out.endRow();
    }
}
