package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.setup.TermFormulas;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The check of every row before any of them runs, and the warnings about columns that set nothing. */
final class CaseCheck {
    private static final int MOST_FAULTS = 5;

    /**
     * What the rows have shown. Names are those of the columns, as they are compared.
     *
     * @param varied the user's columns whose values differ between rows
     * @param used the names that set something in some case
     * @param suspects the numeric ones of the varied columns, unless a warning has said already that they change nothing
     */
    record CaseSurvey(int cases, List<String> varied, Set<String> used, List<String> suspects) {}

    private final Table cases;
    private final CaseReader reader;
    private final SweepSettings settings;
    private final List<String> measureNames;
    private final boolean runsHere;
    private final Monitor monitor;
    private final Set<String> used = new HashSet<>();
    private final Set<String> settable = new LinkedHashSet<>(Case.SETTINGS);
    private final Map<String, String> firstIgnored = new LinkedHashMap<>();
    private final Set<String> keys = new HashSet<>();
    private final Set<Case> distinct = new HashSet<>();
    private final Map<String, String> firstValues = new HashMap<>();
    private final Set<String> varied = new HashSet<>();
    private final Set<String> knownIdle = new HashSet<>();
    private final Map<Scheme, Set<Double>> ignoredThetas = new EnumMap<>(Scheme.class);

    /** If the cases run here, each must fit in this heap. */
    CaseCheck(Table cases, CaseReader reader, boolean runsHere, Monitor monitor) {
        this.cases = cases;
        this.reader = reader;
        this.settings = reader.settings;
        this.measureNames = MeasureResults.of(settings).names();
        this.runsHere = runsHere;
        this.monitor = monitor;
    }

    /** Refuses the table if any row is bad. */
    CaseSurvey run() {
        List<String> faults = new ArrayList<>();
        int count = 0;
        try (Cursor row = cases.rows()) {
            while (faults.size() < MOST_FAULTS && row.next()) {
                monitor.checkCancelled();
                monitor.progress(
                        Math.min(1, (double) count / Math.max(1, cases.estimatedRows())), "Checking the cases");
                if (++count > Sweep.MAX_CASES) {
                    throw new Refusal("The table has more than " + Sweep.MAX_CASES + " cases. Split it.");
                }
                try {
                    inspect(row);
                } catch (Refusal fault) {
                    String sentence = String.valueOf(fault.getMessage());
                    faults.add(sentence.startsWith(row.place()) ? sentence : row.place() + ": " + sentence);
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(String.join("\n", faults));
        }
        if (count == 0) {
            monitor.warn("The table of cases has no rows.");
        } else {
            adviseOnNames();
        }
        if (count > 1 && distinct.size() == 1) {
            monitor.warn("All " + count + " rows of Cases give the same case, since no column that is named for a"
                    + " setting or a parameter differs between them.");
            knownIdle.addAll(varied);
        }
        List<String> inOrder = reader.positions.keySet().stream()
                .filter(name -> varied.contains(name) && !ResultLayout.isOurs(name, cases.columns()))
                .toList();
        return new CaseSurvey(
                count, inOrder, used, inOrder.stream().filter(this::isSuspect).toList());
    }

    /** How often the tables have a row changes no result, and is not meant to. */
    private boolean isSuspect(String name) {
        Column column = cases.columns().get(Objects.requireNonNull(reader.positions.get(name)));
        return column.isNumeric()
                && !knownIdle.contains(name)
                && !List.of(SolverSetting.HISTORY_EVERY.key(), SolverSetting.SNAPSHOT_EVERY.key())
                        .contains(name);
    }

    private void inspect(Cursor row) {
        Case each = reader.read(row);
        InitialCondition.Settings initial = each.initialCondition();
        Problem problem = initial.posed();
        Grid grid = problem.grid(initial.nx(), initial.ny());
        SolverSettings solver = each.solver().build();
        solver.snapshotEvery().ifPresent(every -> {
            double least = problem.endTime() / (Solve.MAX_SNAPSHOTS - 1);
            Require.atLeast(SolverSetting.SNAPSHOT_EVERY.key(), every, least);
        });
        MeasureList measures = solver.measures();
        List<String> extras = Extras.in(Solve.stateColumns(problem.columns(0), solver));
        measures.forStates(problem.label(), extras, grid, problem.boundaries());
        if (!measures.names().equals(measureNames)) {
            throw new Refusal("The case has the measures " + measures.names() + ", but the results have columns for "
                    + measureNames + ". Every case must have the names that the setting measures has.");
        }
        settings.slices().ifPresent(line -> Slice.check(grid, line));
        if (runsHere) {
            Heap.require(Job.bytesFor(problem, grid), grid.describe());
        }
        // A preset has checked its parameters, but whether formulas give a gas shows only in the cells.
        boolean fits = runsHere || (long) State.BYTES_PER_CELL * grid.cells() < Heap.available() / 2;
        boolean hasFormulas = each.problem().equals(CaseReader.FORMULA)
                || each.values().keySet().stream()
                        .anyMatch(name -> TermFormulas.isTerm(name) || name.equals(Assignments.TRACERS));
        if (hasFormulas && fits) {
            problem.state(grid, 0, monitor.cancelOnly());
        }
        requireOwnKey(row);
        if (distinct.size() < 2) {
            distinct.add(each);
        }
        used.addAll(each.values().keySet());
        settable.addAll(reader.parameters(each.problem()));
        settable.addAll(each.values().keySet());
        Scheme scheme = solver.scheme();
        if (!scheme.usesTheta() && each.values().containsKey(SolverSetting.THETA.key())) {
            ignoredThetas.computeIfAbsent(scheme, first -> new HashSet<>()).add(problem.theta());
        }
        reader.positions.forEach((name, position) -> {
            if (!firstValues.computeIfAbsent(name, first -> row.text(position)).equals(row.text(position))) {
                varied.add(name);
            }
            if (!each.values().containsKey(name)
                    && !firstIgnored.containsKey(name)
                    && !CaseReader.isEmpty(row, position)) {
                firstIgnored.put(name, row.place() + ": the problem " + each.problem() + " has no parameter " + name);
            }
        });
    }

    /** The user's own column of case names keys the slices, histories and states, so each name must stand once. */
    private void requireOwnKey(Cursor row) {
        Integer position = reader.positions.get(ResultLayout.CASE);
        boolean keyed = settings.slices().isPresent() || settings.histories() || settings.states();
        if (position != null && keyed && (CaseReader.isEmpty(row, position) || !keys.add(row.text(position)))) {
            throw new Refusal("The column case is " + Words.quoted(row.text(position))
                    + ", but must name each case once. Mend it, or rename the column to have the cases numbered.");
        }
    }

    private void adviseOnNames() {
        firstIgnored.keySet().removeAll(reader.readByMeasures);
        used.addAll(reader.readByMeasures);
        for (String name : settings.defaults().keySet()) {
            if (!used.contains(name)) {
                throw new Refusal("The setting " + Words.quoted(name) + " is not a parameter of any case's problem. "
                        + SpellingAdvice.advice(name, settable).orElse("Remove it."));
            }
        }
        firstIgnored.forEach((name, fact) -> {
            if (used.contains(name) && !MeasureResults.isEarlier(name, cases.columns())) {
                monitor.warn(fact + ", so that column has no effect there.");
            } else if (!ResultLayout.isOurs(name, cases.columns())) {
                // What stands in a list or a range was surely meant to set something.
                SpellingAdvice.advice(name, settable)
                        .or(() -> Extras.ofSymbol(name)
                                .filter(term -> varied.contains(name))
                                .map(term -> "Did you mean " + term + "?"))
                        .or(() -> Optional.of("It is no setting, and no parameter of the problem.")
                                .filter(fault -> cases instanceof Ranges))
                        .ifPresent(advice -> warnOfIdle(name, "sets nothing, and is only passed through. " + advice));
            }
        });
        ignoredThetas.forEach((scheme, thetas) -> {
            if (thetas.size() > 1 && varied.contains(SolverSetting.THETA.key())) {
                warnOfIdle(
                        SolverSetting.THETA.key(),
                        "changes nothing with the scheme " + scheme.label() + ", whose limiter has no theta.");
            }
        });
    }

    private void warnOfIdle(String name, String fact) {
        knownIdle.add(name);
        monitor.warn("The column " + Words.quoted(name) + " " + fact);
    }
}
