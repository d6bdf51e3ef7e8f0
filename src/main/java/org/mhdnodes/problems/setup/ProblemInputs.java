package org.mhdnodes.problems.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Parameter;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.MeshColumns;

/**
 * The user's values, as a problem asks for them. Asking declares the parameter, so its name, default and meaning stand
 * once. A number may be a formula in the numbers that were asked for before it.
 */
public final class ProblemInputs {
    /** The paper's, for all but its blast. */
    public static final String USUAL_THETA = "1.3";

    /** The parameter that names a state to keep at rest, and its values for no state and for the initial one. */
    public static final String HOLD = "hold_equilibrium";

    public static final String HOLD_NONE = "none";
    public static final String HOLD_START = "start";

    private final Map<String, String> given;
    private final Map<String, String> formulas = new LinkedHashMap<>();
    private final Map<String, Parameter> declared = new LinkedHashMap<>();
    private final Map<String, String> changed = new LinkedHashMap<>();
    private final Map<String, Double> ownNumbers = new LinkedHashMap<>();
    private final Map<String, FormulaPart> scope = Formula.scope(List.of());

    private final Set<String> usersOwn = new HashSet<>();
    private @Nullable MeshShape shape;
    private @Nullable String hold;

    public ProblemInputs(Map<String, String> given) {
        this.given = given;
    }

    public String text(String name, String standard, String meaning) {
        String value = given.getOrDefault(name, standard);
        declared.put(name, new Parameter(name, value, meaning));
        if (!value.equals(standard)) {
            changed.put(name, value);
        }
        return value;
    }

    public double number(String name, String standard, String meaning) {
        String text = text(name, standard, meaning);
        double value = Require.finite(name, evaluate(name, text));
        scope.put(name, FormulaPart.of(value));
        if (!text.equals(standard) && value == evaluate(name, standard)) {
            changed.remove(name);
        }
        return value;
    }

    public double positive(String name, String standard, String meaning) {
        return Require.above(name, number(name, standard, meaning), 0);
    }

    public double gamma(String standard) {
        return Require.above("gamma", number("gamma", standard, "ratio of specific heats"), 1);
    }

    /** For names that the user has given a meaning of their own, as they could before we had them. Those then set nothing. */
    public void leaveToUser(Collection<String> names) {
        usersOwn.addAll(names);
    }

    /** Gives the mesh other defaults than Cartesian and uniform. It is called before {@link #domain}. */
    public MeshShape mesh(String geometry, String widthX, String widthY) {
        Geometry chosen = Geometry.parse(unlessUsersOwn(
                MeshColumns.GEOMETRY,
                geometry,
                "cartesian, cylindrical (r, z), polar (r, phi) or spherical (r, theta)"));
        shape = new MeshShape(
                chosen,
                widths(MeshColumns.WIDTH_X, "x", widthX),
                widths(MeshColumns.WIDTH_Y, "y", widthY),
                chosen == Geometry.parse(geometry));
        return shape;
    }

    /** Where the user has chosen another geometry, the defaults that it cannot have give way to its whole range. */
    public Domain domain(String xMin, String xMax, String yMin, String yMax, String boundary) {
        MeshShape mesh = shape == null ? mesh(Geometry.CARTESIAN.label(), "1", "1") : shape;
        Geometry other = mesh.usual() ? Geometry.CARTESIAN : mesh.geometry();
        double left = number("x_min", other.isCurved() && evaluate("x_min", xMin) < 0 ? "0" : xMin, "left edge");
        double right = Require.above("x_max", number("x_max", xMax, "right edge"), left);
        double bottom = number("y_min", other.hasAngle() ? "0" : yMin, "bottom edge");
        String whole = other == Geometry.POLAR ? "2*pi" : "pi";
        double top = Require.above("y_max", number("y_max", other.hasAngle() ? whole : yMax, "top edge"), bottom);
        String sides = other.isCurved()
                ? Domain.usualSides(Boundaries.parse(boundary), other).label()
                : boundary;
        return new Domain(
                left,
                right,
                bottom,
                top,
                Boundaries.parse(text("boundary", sides, "one for all sides, or left/right/bottom/top")),
                mesh);
    }

    private CellWidths widths(String name, String coordinate, String standard) {
        String meaning = "the cells' relative widths, as a formula in " + coordinate;
        return new CellWidths(name, coordinate, unlessUsersOwn(name, standard, meaning), scope);
    }

    private String unlessUsersOwn(String name, String standard, String meaning) {
        return usersOwn.contains(name) ? standard : text(name, standard, meaning);
    }

    /** The solver's defaults for the problem. */
    public ProblemSetup.SolverDefaults run(String endTime, String theta) {
        return new ProblemSetup.SolverDefaults(
                Require.atLeast("end_time", number("end_time", endTime, "the solver's default end time"), 0),
                Require.between("theta", number("theta", theta, "the solver's default limiter parameter"), 1, 2));
    }

    public ProblemSetup.SolverDefaults run(String endTime) {
        return run(endTime, USUAL_THETA);
    }

    /** A parameter that the formulas of the terms can use, and that may itself be a formula in x and y. */
    public String formula(String name, String standard, String meaning) {
        String text = text(name, standard, meaning);
        formulas.put(name, text);
        return text;
    }

    /** Gives a term, or a tracer, another default than 0. A problem's exact solution must allow for those that it names. */
    public void term(String name, String standard) {
        formula(
                name,
                standard,
                Terms.setting(name)
                        .map(TermSetting::meaning)
                        .orElse("a share of the mass that the flow carries along"));
    }

    /** The value of a term that has been named; NaN unless it is the same everywhere. */
    public double uniform(String name) {
        try {
            return TermFormulas.writtenOut(name, formulas, scope, usersOwn).constant();
        } catch (Refusal usesALaterName) {
            return Double.NaN;
        }
    }

    /** Declares the terms and the given tracers, unless the problem has, and gives the formulas of all by name. */
    public Map<String, String> declareTerms() {
        Stream.concat(Extras.TERMS.stream(), given.keySet().stream().filter(Extras::isTracer))
                .filter(name -> !declared.containsKey(name) && !usersOwn.contains(name))
                .forEach(name -> term(name, "0"));
        hold();
        return formulas;
    }

    /** Gives the problem another default than to hold no equilibrium. */
    public String hold(String standard) {
        String meaning =
                "keeps a state in balance exactly at rest: none, start, or the name of a parameter that is 0 in that state";
        String name = Assignments.key(unlessUsersOwn(HOLD, standard, meaning));
        hold = name.isEmpty() ? HOLD_NONE : name;
        return hold;
    }

    /** The value of {@link #HOLD}. */
    public String hold() {
        return hold == null ? hold(HOLD_NONE) : hold;
    }

    /** To be called when the problem has asked for all else. */
    public TermFormulas terms() {
        Map<String, String> texts = new LinkedHashMap<>(declareTerms());
        scope.keySet().stream()
                .filter(name -> TermFormulas.isTerm(name) && !usersOwn.contains(name))
                .sorted()
                .forEach(name -> texts.put(name, Assignments.text(evaluate(name, name))));
        return new TermFormulas(texts, scope, given.keySet(), usersOwn);
    }

    public Map<String, String> given() {
        return given;
    }

    /** The numbers that have been asked for, and pi. */
    public Map<String, FormulaPart> scope() {
        return scope;
    }

    /** The user's own names that are mere numbers, but are not in the {@link #scope}. */
    public Map<String, Double> ownNumbers() {
        return ownNumbers;
    }

    public List<Parameter> declared() {
        return new ArrayList<>(declared.values());
    }

    public Set<String> declaredNames() {
        return declared.keySet();
    }

    /** The values that differ from their defaults. */
    public Map<String, String> changed() {
        return changed;
    }

    public void refuseUndeclared(String problem) {
        for (String name : given.keySet()) {
            if (!declared.containsKey(name)) {
                throw new Refusal("The problem " + problem + " has no parameter " + Words.quoted(name) + "."
                        + Formula.nearest(name, declared.keySet()) + " Its parameters are "
                        + String.join(", ", declared.keySet()) + ".");
            }
        }
    }

    /** The value of a formula in the numbers that have been asked for. */
    public double evaluate(String name, String text) {
        if (text.strip().matches("[-+]?(NaN|Infinity)")) {
            return Double.parseDouble(text); // As a flow variable gives them; the range check names them.
        }
        return new Formula(name, text).resolve(scope).number();
    }
}
