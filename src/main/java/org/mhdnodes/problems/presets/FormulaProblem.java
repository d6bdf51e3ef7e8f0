package org.mhdnodes.problems.presets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.problems.Parameter;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.NamedFormulas;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.PointValues;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.problems.setup.TermFormulas;
import org.mhdnodes.problems.setup.VectorPotential;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** The user's own problem: a formula for each variable. Formulas that use the time t are its exact solution. */
public final class FormulaProblem implements Flow {
    public static final Preset PRESET =
            new Preset("formula", "Your own formulas in x, y and parameters that you name", FormulaProblem::setup);

    private static final String POTENTIAL = "az";
    private static final int LONGER_SIDE = 200;
    private static final int SAMPLES = 7;

    private static final List<Parameter> FIELDS = List.of(
            new Parameter("rho", "1", "density"),
            new Parameter("u", "0", "velocity along x"),
            new Parameter("v", "0", "velocity along y"),
            new Parameter("w", "0", "velocity out of the plane"),
            new Parameter("p", "1", "pressure"),
            new Parameter("b1", "0", "field along x"),
            new Parameter("b2", "0", "field along y"),
            new Parameter("b3", "0", "field out of the plane"),
            new Parameter(POTENTIAL, "0", "vector potential out of the plane: its curl is added to b1 and b2"));
    private static final List<String> FIELD_NAMES =
            FIELDS.stream().map(Parameter::name).toList();
    private static final List<String> SCALARS =
            List.of("gamma", "x_min", "x_max", "y_min", "y_max", "end_time", "theta");
    private static final Set<String> RESERVED = Set.of("x", "y", "t", "pi");

    private final Domain domain;
    private final List<FormulaPart> fields;
    private final PointProgram gas;
    private final PointProgram potential;
    private final PointProgram normalField;
    private final boolean known;
    private final List<String> usersOwn;

    private FormulaProblem(
            Domain domain, Map<String, String> texts, Map<String, FormulaPart> constants, boolean known) {
        Map<String, FormulaPart> scope = Formula.scope(PointProgram.COORDINATES);
        scope.putAll(constants);
        Formula.addDomain(scope, domain.xMin(), domain.xMax(), domain.yMin(), domain.yMax());
        this.domain = domain;
        this.fields = NamedFormulas.resolve(texts, FIELD_NAMES, scope);
        this.gas = new PointProgram(fields.subList(0, Variable.PRIMITIVE.size()), PointProgram.COORDINATES);
        this.potential = new PointProgram(field(POTENTIAL));
        this.normalField = new PointProgram(field("b1"));
        this.known = known;
        this.usersOwn = usersOwn(texts);
    }

    /** The user's own names that the problem's formulas use, directly or through one another. */
    public static Set<String> usedNames(Map<String, String> values) {
        Set<String> names = readByVariables(values);
        names.addAll(namesRead(values, widths(values)));
        names.removeAll(RESERVED);
        return names;
    }

    private static Set<String> readByVariables(Map<String, String> values) {
        Predicate<String> read =
                name -> FIELD_NAMES.contains(name) || SCALARS.contains(name) || TermFormulas.isTerm(name);
        return namesRead(values, values.keySet().stream().filter(read).toList());
    }

    /** Those of the later names that another formula reads. They stay the user's own, and switch nothing on. */
    private static List<String> usersOwn(Map<String, String> values) {
        List<String> given =
                values.keySet().stream().filter(FormulaProblem::isLaterName).toList();
        return given.isEmpty()
                ? given
                : given.stream().filter(readByVariables(values)::contains).toList();
    }

    /** Whether release 1.1 left the name to the user. */
    private static boolean isLaterName(String name) {
        return MeshColumns.NAMES.contains(name)
                || name.equals(ProblemInputs.HOLD)
                || Extras.TERMS.indexOf(name) > Extras.TERMS.indexOf(Extras.HEATING);
    }

    private static List<String> widths(Map<String, String> values) {
        return Stream.of(MeshColumns.WIDTH_X, MeshColumns.WIDTH_Y)
                .filter(name -> values.containsKey(name) && !usersOwn(values).contains(name))
                .toList();
    }

    private static Set<String> namesRead(Map<String, String> values, List<String> wanted) {
        Set<String> names = new LinkedHashSet<>();
        NamedFormulas.inOrder(values, wanted).values().forEach(formula -> names.addAll(formula.names()));
        return names;
    }

    private static ProblemSetup setup(ProblemInputs in) {
        Map<String, String> given = in.given();
        given.keySet().stream().filter(RESERVED::contains).findFirst().ifPresent(name -> {
            throw new Refusal("The name " + name + " has a meaning of its own in formulas, and cannot be set."
                    + (name.equals("t") ? " Letter case does not count, so give a temperature a longer name." : ""));
        });

        // The user's own numbers may set the domain or the end time, so those are settled first.
        List<String> settings = Lists.joined(SCALARS, widths(given));
        List<String> early =
                new ArrayList<>(NamedFormulas.inOrder(given, settings).keySet());
        early.removeAll(settings);
        in.leaveToUser(usersOwn(given));
        in.leaveToUser(Cells.CURRENT.stream().filter(given::containsKey).toList());
        early.forEach(name -> in.number(name, "NaN", "your own parameter"));
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("0", "1", "0", "1", "periodic");
        ProblemSetup.SolverDefaults run = in.run("1");
        Set<String> settled = Set.copyOf(in.declaredNames());

        FIELDS.forEach(field -> in.formula(field.name(), field.value(), field.meaning()));
        Map<String, String> texts = in.declareTerms();
        Set<String> used = usedNames(given);
        List<String> own = given.keySet().stream()
                .filter(name -> !in.declaredNames().contains(name))
                .toList();
        own.forEach(name -> in.formula(name, "", "your own parameter"));
        boolean driven = domain.boundaries().isDriven();
        boolean held = !in.hold().equals(ProblemInputs.HOLD_NONE);
        boolean known = driven || held || FIELD_NAMES.stream().anyMatch(given::containsKey);
        FormulaProblem flow = new FormulaProblem(domain, texts, in.scope(), known);
        own.stream().filter(name -> !used.contains(name)).findFirst().ifPresent(name -> {
            List<String> ours = in.declaredNames().stream()
                    .filter(each -> !own.contains(each))
                    .toList();
            throw new Refusal("No formula uses " + Words.quoted(name) + ". Remove it, or mend its spelling."
                    + Formula.nearest(name, ours) + " The variables are " + String.join(", ", FIELD_NAMES)
                    + ", and the settings are boundary, geometry, cell_width_x, cell_width_y, "
                    + String.join(", ", SCALARS) + ".");
        });

        boolean exact = namesRead(texts, FIELD_NAMES).contains("t") && (!driven || flow.changesInside(run.endTime()));
        if (!exact && !driven && !held && !domain.boundaries().has(Boundary.INFLOW)) {
            in.changed().keySet().retainAll(settled); // Every row holds the label, and nothing will need the formulas.
        }
        noteNumbers(in, own);
        return new ProblemSetup(domain, squareCells(domain), gamma, run, flow, exact);
    }

    private static void noteNumbers(ProblemInputs in, List<String> own) {
        Map<String, String> texts = new HashMap<>(in.given());
        texts.keySet().retainAll(own);
        for (String name : own) {
            if (namesRead(texts, List.of(name)).stream()
                    .allMatch(used -> own.contains(used) || in.scope().containsKey(used))) {
                FormulaPart value =
                        NamedFormulas.resolve(texts, List.of(name), in.scope()).get(0);
                in.ownNumbers().put(name, value.number());
            }
        }
    }

    /** Formulas that use the time only beyond the edges drive the run, and are not its solution. */
    private boolean changesInside(double endTime) {
        Grid samples = new Grid(Axis.spanning(0, 1, SAMPLES), Axis.spanning(0, 1, SAMPLES));
        return IntStream.range(0, samples.cells()).anyMatch(sample -> {
            double x = domain.xMin() + domain.width() * samples.x().centre(sample % SAMPLES);
            double y = domain.yMin() + domain.height() * samples.y().centre(sample / SAMPLES);
            double later = endTime * (sample + 1) / samples.cells();
            return potential.value(x, y, 0) != potential.value(x, y, later)
                    || !Arrays.equals(gas.values(x, y, 0), gas.values(x, y, later));
        });
    }

    private static ProblemSetup.Mesh squareCells(Domain domain) {
        double height = domain.height() * (domain.shape().geometry().hasAngle() ? domain.xMax() / 2 : 1);
        double longer = Math.max(domain.width(), height);
        return new ProblemSetup.Mesh((int) Math.max(1, Math.rint(domain.width() / longer * LONGER_SIDE)), (int)
                Math.max(1, Math.rint(height / longer * LONGER_SIDE)));
    }

    @Override
    public void at(double x, double y, double time, PointValues cell) {
        cell.set(gas.values(x, y, time));
    }

    private FormulaPart field(String name) {
        return fields.get(FIELD_NAMES.indexOf(name));
    }

    @Override
    public void onMesh(Grid grid, double x, double y, double time, PointValues cell) {
        at(x, y, time, cell);
        if (grid.nx() > 1 && !field("b1").isNumber()) {
            double dx = grid.x().width(grid.x().nearest(x));
            cell.db1Dx = (normalField.value(x + dx, y, time) - normalField.value(x - dx, y, time)) / (2 * dx);
        }
        cell.addSpreading(grid, x);
        if (hasPotential()) {
            VectorPotential.addField(cell, potential(time), domain, grid, x, y);
        }
    }

    @Override
    public boolean isZero(Variable variable) {
        return variable == Variable.DB1_DX
                ? isZero(Variable.B1)
                : field(variable.column()).number() == 0
                        && !(hasPotential() && (variable == Variable.B1 || variable == Variable.B2));
    }

    @Override
    public List<FormulaPart> formulas() {
        return fields;
    }

    @Override
    public boolean isKnown() {
        return known;
    }

    /** Round an axis, even a constant potential has a field. */
    private boolean hasPotential() {
        return field(POTENTIAL).number() != 0;
    }

    private DoubleBinaryOperator potential(double time) {
        return (x, y) -> potential.value(x, y, time);
    }

    @Override
    public void fill(State state, Monitor monitor) {
        Flow.super.fill(state, monitor);
        state.deriveDb1Dx();
        usersOwn.forEach(
                name -> monitor.warn(
                        "Your formulas use " + name + " as a parameter of their own, so it does"
                                + " not act as our setting of that name. If it should, give its value a name of your own, and use that in both."));
        if (hasPotential()) {
            VectorPotential.addField(state, potential(state.time()), domain, monitor);
        }
    }
}
