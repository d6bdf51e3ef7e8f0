package org.mhdnodes.nodes.sweep;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.dialog.DialogCheck.RowMark;
import org.mhdnodes.nodes.dialog.TextPersistor;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundary;

/** One line of a sweep's lists and ranges. A line without a name, such as a comment, stands whole in its values. */
final class VariedSetting implements NodeParameters {
    @Widget(title = "Vary", description = "The list shows each with its meaning and its usual value.")
    @ChoicesProvider(SettingChoices.ToVary.class)
    @ValueReference(Row.class)
    String name = "";

    @Widget(
            title = "Values",
            description = "A list, such as <tt>lcd-pccu, pccu</tt>, or a range, such as <tt>1 to 2 step 0.25</tt> or"
                    + " <tt>1 to 100 count 5 log</tt>. For a Latin hypercube, a range needs no step or count.")
    @TextInputWidget(placeholderProvider = Example.class, patternValidationProvider = Row.class)
    String values = "";

    static final class Row extends RowMark {}

    /** A semicolon also ends a line, except in a comment. */
    static VariedSetting[] rows(String text) {
        return text.lines()
                .flatMap(line -> Stream.of(line.split("(?<!#.{0,999});")))
                .filter(line -> !line.isBlank())
                .map(VariedSetting::row)
                .toArray(VariedSetting[]::new);
    }

    static String text(VariedSetting[] rows) {
        return Stream.of(rows)
                .map(row -> row.name.isEmpty() ? row.values : row.name + " = " + row.values)
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"));
    }

    private static VariedSetting row(String line) {
        VariedSetting row = new VariedSetting();
        String[] parts = line.split("=", 2);
        boolean named = parts.length == 2 && !parts[0].isBlank() && !parts[0].contains("#");
        row.name = named ? parts[0].strip() : "";
        row.values = (named ? parts[1] : line).strip();
        return row;
    }

    static final class Stored extends TextPersistor<VariedSetting[]> {
        Stored() {
            super("ranges", VariedSetting::rows, VariedSetting::text);
        }
    }

    /** Shows in grey how values of the chosen setting are written. */
    static final class Example implements StateProvider<String> {
        private Supplier<String> name = () -> "";

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            name = dialog.computeFromValueSupplier(Row.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            return switch (String.valueOf(name.get())) {
                case "scheme" -> Stream.of(Scheme.values()).map(Scheme::label).collect(Collectors.joining(", "));
                case "problem" -> String.join(", ", Problems.names());
                case "boundary" ->
                    Stream.of(Boundary.values()).map(Boundary::label).collect(Collectors.joining(", "));
                case "correction", "safeguards" -> "true, false";
                case "nx", "ny" -> "32, 64, 128";
                default -> "1, 2, 5  or  1 to 2 step 0.25";
            };
        }
    }
}
