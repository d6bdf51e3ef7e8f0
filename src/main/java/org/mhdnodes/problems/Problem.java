package org.mhdnodes.problems;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.problems.presets.FormulaProblem;
import org.mhdnodes.problems.setup.AdmissibilityCheck;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.problems.setup.TermFormulas;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;

/** A problem with all its parameters settled. {@link Problems} makes it. Any number of threads may use it. */
public final class Problem {
    private final Preset preset;
    private final ProblemSetup setup;
    private final TermFormulas terms;
    private final boolean exact;
    private final List<Parameter> parameters;
    private final Map<String, Double> numbers = new HashMap<>();
    private final String label;
    private final @Nullable Problem equilibrium;

    Problem(Preset preset, Map<String, String> values) {
        ProblemInputs inputs = new ProblemInputs(values);
        this.preset = preset;
        this.setup = preset.setup().apply(inputs);
        Set<String> allowedFor = Set.copyOf(inputs.declaredNames());
        this.terms = inputs.terms();
        this.exact = setup.exact()
                && (preset.equals(FormulaProblem.PRESET)
                        || setup.domain().shape().usual())
                && !terms.actsBeyond(allowedFor);
        inputs.refuseUndeclared(preset.name());
        this.parameters = List.copyOf(inputs.declared());
        StringBuilder text = new StringBuilder(preset.name());
        inputs.changed()
                .forEach((name, value) ->
                        text.append("; ").append(name).append('=').append(value));
        inputs.scope().forEach((name, value) -> numbers.put(name, value.number()));
        numbers.putAll(inputs.ownNumbers());
        // The numbers of formulas that are left out stand in a comment, where they set nothing but a measure finds
        // them.
        String remark = inputs.ownNumbers().entrySet().stream()
                .filter(number -> !inputs.changed().containsKey(number.getKey()) && Double.isFinite(number.getValue()))
                .map(number -> number.getKey() + "=" + Assignments.text(number.getValue()))
                .collect(Collectors.joining("; "));
        this.label = remark.isEmpty() ? text.toString() : text + "; # " + remark;
        this.equilibrium = equilibrium(inputs);
    }

    private @Nullable Problem equilibrium(ProblemInputs inputs) {
        String name = inputs.hold();
        if (name.equals(ProblemInputs.HOLD_NONE)) {
            return null;
        }
        Map<String, String> values = new LinkedHashMap<>(inputs.given());
        values.put(ProblemInputs.HOLD, ProblemInputs.HOLD_NONE);
        String is = "is " + Words.quoted(name) + ", but ";
        if (!name.equals(ProblemInputs.HOLD_START)) {
            if (name.equals(ProblemInputs.HOLD) || !inputs.declaredNames().contains(name)) {
                throw Refusal.ofSetting(
                                ProblemInputs.HOLD,
                                is + "the problem has no parameter of that name."
                                        + Formula.nearest(name, inputs.declaredNames())
                                        + " Give start, or the name of the parameter that disturbs the equilibrium.")
                        .withHint("Give start, or the name of one of the problem's parameters.");
            }
            values.put(name, "0");
        }
        try {
            return new Problem(preset, values);
        } catch (Refusal impossible) {
            throw Refusal.ofSetting(ProblemInputs.HOLD, is + "that parameter cannot be 0. " + impossible.getMessage());
        }
    }

    /** The problem whose start a run is to keep at rest. */
    @Internal
    public Optional<Problem> equilibrium() {
        return Optional.ofNullable(equilibrium);
    }

    /** The formula of one of its terms, with its own names written out. */
    @Internal
    public String term(String name) {
        return terms.text(name);
    }

    /** The name among {@link Problems#names}. */
    public String name() {
        return preset.name();
    }

    /** One line on what the problem is. */
    public String description() {
        return preset.description();
    }

    /** The text of the problem column, from which {@link Problems#find} rebuilds it: "blast; b1=10". */
    public String label() {
        return label;
    }

    /** All that can be set by name, with the values in force. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The parameters that are mere numbers. */
    Map<String, Double> numbers() {
        return numbers;
    }

    /** The terms beyond ideal MHD that act on its gas. */
    @Internal
    public List<String> actingTerms() {
        return terms.acting();
    }

    public double endTime() {
        return setup.defaults().endTime();
    }

    public double theta() {
        return setup.defaults().theta();
    }

    public double gamma() {
        return setup.gamma();
    }

    /** What x and y are. */
    @Internal
    public Geometry geometry() {
        return setup.domain().shape().geometry();
    }

    public Boundaries boundaries() {
        return setup.domain().boundaries();
    }

    /** The mesh over the domain. A count that is absent is the default, scaled like the other one. */
    public Grid grid(OptionalInt nx, OptionalInt ny) {
        nx.ifPresent(cells -> Require.whole("nx", cells, 1, Grid.MAX_CELLS));
        ny.ifPresent(cells -> Require.whole("ny", cells, 1, Grid.MAX_CELLS));
        ProblemSetup.Mesh mesh = setup.mesh().with(nx, ny);
        return setup.domain().grid(mesh.nx(), mesh.ny());
    }

    /** Whether {@link #state} is known after time 0. It holds for this problem's own gamma and boundaries. */
    public boolean hasExactSolution() {
        return exact;
    }

    /** A space and a sentence on what keeps the exact solution from being known; empty where there is nothing to say. */
    @Internal
    public String whyNotExact() {
        if (setup.exact()) {
            return " It holds only in the problem's own geometry, and without further terms.";
        }
        return parameters().stream().anyMatch(parameter -> parameter.name().equals("left_rho"))
                ? " A tube has one only without a magnetic field, and between open ends."
                : "";
    }

    /** Refuses a time at which the state is not known. */
    public void checkTime(double time) {
        if (Require.atLeast("time", time, 0) > 0 && !hasExactSolution()) {
            throw Refusal.ofSetting(
                    "time",
                    "is " + Words.number(time) + ", but no exact solution of " + Words.quoted(label) + " is known."
                            + whyNotExact() + " Leave time at 0, and let the solver advance the state.");
        }
    }

    /** The point values at the cell centres: the initial state, or the exact solution, which may hold a vacuum. */
    public State state(Grid grid, double time, Monitor monitor) {
        checkTime(time);

        State state = new State(grid, time, gamma(), boundaries(), label, terms.extras(time), terms.formulas());
        setup.flow().fill(state, monitor);
        AdmissibilityCheck.check(state, name());
        List<TermFormula> numeric = terms.numeric(time);
        for (int k = 0; k < numeric.size(); k++) {
            numeric.get(k).fill(state, state.extraValues(k), monitor);
        }
        int isothermal = state.extras().indexOf(Cells.SOUND_SPEED);
        if (isothermal >= 0) {
            Arrays.setAll(
                    state.values(Variable.P),
                    cell -> Extras.pressure(
                            state, cell % grid.nx(), cell / grid.nx(), state.extraValues(isothermal)[cell]));
        }
        if (time == 0) {
            terms.formulas().forEach((name, text) -> new TermFormula(name, text).check(state, monitor));
        }
        return state;
    }

    /** The columns of a table that holds its {@link #state}. */
    @Internal
    public List<Column> columns(double time) {
        return StateWriter.columns(
                terms.extras(time),
                terms.formulas().keySet(),
                setup.domain().shape().columns());
    }

    /** False for one that was rebuilt from a label which left the user's formulas out. */
    @Internal
    public boolean knowsItsFlow() {
        return setup.flow().isKnown();
    }

    /** What the problem has beyond the edges of a state's mesh. One thread may use it. */
    @Internal
    public Surroundings surroundings(Snapshot state) {
        return new Surroundings(setup.flow(), terms, state);
    }
}
