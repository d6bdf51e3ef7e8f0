package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mhdnodes.core.Lists;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;

/**
 * The columns that a state is read from. Those that a setting replaces count as absent.
 *
 * @param variables in the order of {@link Variable#ALL}
 * @param extras in the order of their names
 * @param formulas the terms whose columns hold text, by name
 */
record StateColumns(
        List<SoughtColumn> variables,
        SoughtColumn gamma,
        SoughtColumn boundary,
        SoughtColumn problem,
        List<String> extraNames,
        List<SoughtColumn> extras,
        Map<String, SoughtColumn> formulas) {
    static StateColumns of(List<Column> columns, StateReader.Options options, Reading reading) {
        FrameReader.check(columns);
        List<SoughtColumn> variables = Variable.ALL.stream()
                .map(variable -> isPositive(variable)
                        ? SoughtColumn.required(columns, variable.column())
                        : unless(variable == Variable.DB1_DX && options.deriveDb1Dx(), columns, variable.column()))
                .toList();
        List<Column> further = reading.uses().contains(Reading.StatePart.EXTRAS) ? columns : List.of();
        List<String> names = Lists.joined(Extras.in(further), reading.own());
        Function<String, SoughtColumn> named = name -> SoughtColumn.at(
                columns,
                reading.own().contains(name) ? ColumnNames.findWithoutUnit(columns, name) : Extras.find(columns, name));
        return new StateColumns(
                variables,
                unless(options.gamma() != null, columns, "gamma"),
                unless(options.boundaries() != null, columns, "boundary"),
                SoughtColumn.optional(columns, "problem"),
                names,
                names.stream().map(named).toList(),
                Extras.formulasIn(further).stream().collect(Collectors.toMap(name -> name, named)));
    }

    /** For a state whose first row is this. A column of text that holds a number there holds numbers, and no formula. */
    StateColumns startingWith(Cursor first) {
        List<String> names = new ArrayList<>(extraNames);
        List<SoughtColumn> numeric = new ArrayList<>(extras);
        Map<String, SoughtColumn> rest = new TreeMap<>();
        new TreeMap<>(formulas).forEach((name, column) -> {
            if (column.text(first).matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?")) {
                names.add(name);
                numeric.add(column);
            } else {
                rest.put(name, column);
            }
        });
        return new StateColumns(variables, gamma, boundary, problem, names, numeric, rest);
    }

    static boolean isPositive(Variable variable) {
        return variable == Variable.RHO || variable == Variable.P;
    }

    boolean has(Variable variable) {
        return variables.get(variable.ordinal()).isPresent();
    }

    private static SoughtColumn unless(boolean replaced, List<Column> columns, String name) {
        return SoughtColumn.optional(replaced ? List.of() : columns, name);
    }
}
