package org.mhdnodes.sweep;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Extras;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;

/** Makes each row into a case: its own values where it has them, and the defaults elsewhere. */
final class CaseReader {
    /** The one problem whose parameters depend on its values. */
    static final String FORMULA = "formula";

    final List<Column> columns;
    final SweepSettings settings;

    /** The columns' positions, by their names as they are compared. */
    final Map<String, Integer> positions = new LinkedHashMap<>();

    /** The columns and defaults that are no parameters, but that a measure of some row so far has read. */
    final Set<String> readByMeasures = new HashSet<>();

    private final Set<String> earlierMeasures = new HashSet<>();

    private final Map<String, Set<String>> parameters = new HashMap<>();

    CaseReader(List<Column> columns, SweepSettings settings) {
        if (columns.isEmpty()) {
            throw new Refusal("The table at the input Cases has no columns, so its rows cannot differ. Give it a column"
                    + " for each setting to vary, or use lists and ranges without a table.");
        }
        this.columns = columns;
        this.settings = settings;
        for (int position = 0; position < columns.size(); position++) {
            String name = columns.get(position).name();
            Integer earlier = positions.put(Assignments.key(name), position);
            if (earlier != null) {
                throw new Refusal("The columns "
                        + Words.quoted(columns.get(earlier).name()) + " and " + Words.quoted(name)
                        + " have the same name, since letter case and spaces do not count. Rename one of them.");
            }
        }
        positions.keySet().stream()
                .filter(name -> MeasureResults.isEarlier(name, columns))
                .forEach(earlierMeasures::add);
        if (!positions.containsKey(Case.PROBLEM) && !settings.defaults().containsKey(Case.PROBLEM)) {
            throw noProblem();
        }
    }

    Case read(Cursor row) {
        Map<String, String> values = new HashMap<>(settings.defaults());
        Map<String, String> labelled = Case.withoutLabel(cells(row, Case.SETTINGS::contains));
        values.putAll(labelled);
        String problem = values.get(Case.PROBLEM);
        if (problem == null) {
            throw noProblem();
        }
        Set<String> names = new LinkedHashSet<>(parameters(problem));
        Lists.joined(positions.keySet(), values.keySet()).stream()
                .filter(Extras::isTracer)
                .forEach(names::add);
        int known;
        do { // A formula may use a name whose own formula uses another.
            known = names.size();
            values.putAll(cells(row, names::contains));
            if (problem.equals(FORMULA)) {
                names.addAll(Problems.parameterNames(problem, values));
            }
        } while (names.size() > known);
        writeIntoMeasures(row, values, names);
        values.keySet().retainAll(Lists.joined(Case.SETTINGS, names, labelled.keySet()));
        values.replaceAll(
                (name, text) -> text.isEmpty() ? solversDefault(name, values) : tidy(Case.oneLine(name, text)));
        return new Case(values);
    }

    /** A number that only a measure reads is written into it, so that the case stays complete in itself. */
    private void writeIntoMeasures(Cursor row, Map<String, String> values, Set<String> parameters) {
        MeasureList measures = MeasureList.parse(values.getOrDefault(MeasureResults.KEY, ""));
        List<String> own = measures.ownNames();
        Map<String, String> texts = new HashMap<>(values);
        texts.putAll(cells(row, own::contains));
        Map<String, Double> numbers = new HashMap<>();
        for (String name : own) {
            boolean ofProblem =
                    parameters.contains(name) && SolverSetting.find(name).isEmpty();
            if (!ofProblem
                    && Ranges.NUMBER.matcher(texts.getOrDefault(name, "")).matches()) {
                numbers.put(name, Double.valueOf(texts.getOrDefault(name, "")));
            }
        }
        if (!numbers.isEmpty()) {
            readByMeasures.addAll(numbers.keySet());
            values.put(MeasureResults.KEY, measures.with(numbers).toString());
        }
    }

    Set<String> parameters(String problem) {
        return parameters.computeIfAbsent(problem, name -> Problems.parameterNames(name, Map.of()));
    }

    static boolean isEmpty(Cursor row, int position) {
        return row.isMissing(position) || row.text(position).isBlank();
    }

    private Map<String, String> cells(Cursor row, Predicate<String> wanted) {
        Map<String, String> cells = new HashMap<>();
        positions.forEach((name, position) -> {
            if (wanted.test(name) && !earlierMeasures.contains(name) && !isEmpty(row, position)) {
                Column column = columns.get(position);
                String text = row.text(position);
                boolean number = column.isNumeric() || Numerals.isNumber(text);
                cells.put(name, number ? Assignments.text(Numerals.read(row, position, column)) : text);
            }
        });
        return cells;
    }

    private static String solversDefault(String name, Map<String, String> values) {
        return Case.ofSolver(name).map(Case.withScheme(values).build()::text).orElse("");
    }

    /** One spelling for each value, so that a case is the same after a trip through a file. */
    private static String tidy(String text) {
        String line = text.strip().replaceAll("\\s", " ");
        return Ranges.NUMBER.matcher(line).matches() ? Assignments.text(Double.parseDouble(line)) : line;
    }

    private static Refusal noProblem() {
        return new Refusal("No problem is named. Give the column or the setting problem one of "
                + String.join(", ", Problems.names()) + ".");
    }
}
