package org.mhdnodes.measures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Reading.StatePart;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;

/** The user's own measures, in the order of their columns. */
public record MeasureList(List<MeasureDefinition> definitions) {
    public static final MeasureList NONE = new MeasureList(List.of());
    public static final int MAX_COUNT = 100;

    /** For the flag and the dialogs. It holds no markup. */
    public static final String HELP = "A measure is NAME = REDUCTION(FORMULA), as in peak = max(abs(current_z)). The"
            + " reductions are mean, integral, rms, min, max, at(FORMULA, X, Y), and mode(FORMULA, M) for the amplitude of M"
            + " waves along x. A formula may use x, y, t, the variables, tracers, derived quantities, the problem's"
            + " parameters and your own numeric columns.";

    /** The columns by which other operations tell what a table is, and which run a row belongs to. */
    private static final List<Column> RESERVED = Column.numbers(List.of("x", "y", "time", "step", "case", "iteration"));

    /** Reads measures that are parted by line ends or semicolons. A # starts a comment. */
    public static MeasureList parse(String text) {
        List<String> lines = Stream.of(text.replaceAll("#.*", "").split("[;\\r\\n]"))
                .map(line -> line.replaceAll("[\\h\\v]", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.size() > MAX_COUNT) {
            throw new Refusal("There are " + lines.size() + " measures, but the limit is " + MAX_COUNT + ".");
        }
        MeasureList measures =
                new MeasureList(lines.stream().map(MeasureDefinition::parse).toList());
        measures.columnsBeside(RESERVED, List.of(""));
        return measures;
    }

    public List<String> names() {
        return definitions.stream().map(MeasureDefinition::name).toList();
    }

    /** The names of those that grow with the size of the domain. */
    public List<String> integrals() {
        return definitions.stream()
                .filter(each -> each.reduction() == Reduction.INTEGRAL)
                .map(MeasureDefinition::name)
                .toList();
    }

    public boolean isEmpty() {
        return definitions.isEmpty();
    }

    /**
     * A column for each measure and suffix. One that could be taken for another, or for one of the given columns, is
     * refused.
     */
    public List<Column> columnsBeside(List<Column> others, List<String> suffixes) {
        List<Column> all = new ArrayList<>(others);
        for (String name : names()) {
            for (String suffix : suffixes) {
                for (Column other : all) {
                    boolean same = RESERVED.contains(other)
                            ? ColumnNames.find(List.of(other), name + suffix) == 0
                            : Words.key(other.name()).equals(Words.key(name + suffix));
                    if (same) {
                        throw new Refusal("The measure " + name + " would give a second column "
                                + Words.quoted(other.name()) + ". Give it another name.");
                    }
                }
                all.add(Column.number(name + suffix));
            }
        }
        return List.copyOf(all.subList(others.size(), all.size()));
    }

    /** All the names that the measures read. */
    public Set<String> namesRead() {
        return definitions.stream()
                .flatMap(each -> Stream.concat(each.parsed().names().stream(), each.placingNames().stream()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Those that are none of a state's. Each must be a numeric column of the user's, or else a number of the problem. */
    public List<String> ownNames() {
        return namesRead().stream().filter(SnapshotOperands::isOwn).toList();
    }

    /** Those of the {@link #ownNames} that are numeric columns of a table. */
    public List<String> ownColumns(List<Column> table) {
        return ownNames().stream()
                .filter(name -> {
                    int position = ColumnNames.findWithoutUnit(table, name);
                    return position >= 0 && table.get(position).isNumeric();
                })
                .toList();
    }

    /** With these numbers written in place of those of the {@link #ownNames} that they have. */
    public MeasureList with(Map<String, Double> numbers) {
        Map<String, Double> own = new HashMap<>(numbers);
        own.keySet().retainAll(ownNames());
        return new MeasureList(definitions.stream().map(each -> each.with(own)).toList());
    }

    /**
     * Refuses a name that states with these extras, from a table with these columns, cannot have. Whether a problem has
     * a name shows only in the rows.
     */
    public void check(List<Column> table, List<String> extras) {
        List<String> own = ColumnNames.find(table, "problem") < 0 ? ownColumns(table) : ownNames();
        checkNames(Lists.joined(extras, own));
    }

    /**
     * The measures with their problem's numbers written in. Refuses a name that has no value, and a point or a mode
     * that the mesh does not hold.
     *
     * @param columns the extras of the states, and the user's columns that are read
     */
    public MeasureList forStates(String problem, List<String> columns, Grid grid, Boundaries sides) {
        Map<String, Double> numbers =
                new HashMap<>(columns.containsAll(ownNames()) ? Map.of() : Problems.numbers(problem));
        numbers.keySet().removeIf(name -> columns.contains(name) || !SnapshotOperands.isOwn(name));
        checkNames(Lists.joined(columns, numbers.keySet()));
        MeasureList complete = with(numbers);
        complete.stages(grid, sides);
        return complete;
    }

    private void checkNames(List<String> known) {
        definitions.forEach(measure -> SnapshotOperands.check(measure.parsed(), known));
    }

    List<Reduction.Stages> stages(Grid grid, Boundaries sides) {
        return definitions.stream()
                .map(each -> each.reduction().on(grid, sides, each.name(), each.numbers()))
                .toList();
    }

    /** The reading, using those parts of a state table that the measures depend on. */
    public Reading usesOf(Reading reading) {
        Set<String> names = namesRead();
        boolean sides = definitions.stream().anyMatch(measure -> measure.reduction() == Reduction.AT)
                || names.stream().anyMatch(name -> name.matches("current_.|vorticity|div_central|db1_dx"));
        return reading.using(StatePart.VARIABLES, StatePart.TIME, StatePart.EXTRAS)
                .usingIf(names.stream().anyMatch(name -> name.matches("gamma|mach|fast_mach")), StatePart.GAMMA)
                .usingIf(sides, StatePart.BOUNDARY);
    }

    /** What to say of a measure that has no finite value at some time. */
    public static String withoutValue(String name, double time) {
        return "The measure " + name + " has no finite value at time " + Words.number(time)
                + ", and is missing wherever"
                + " that is so. Look for a division by 0, or the root or logarithm of a negative number.";
    }

    /** One line that {@link #parse} reads back. */
    @Override
    public String toString() {
        return definitions.stream().map(MeasureDefinition::text).collect(Collectors.joining("; "));
    }
}
