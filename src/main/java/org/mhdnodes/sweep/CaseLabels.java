package org.mhdnodes.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;

/** Names each case by what varies from row to row, as in "scheme = pccu, b1 = 0.2", unless its row has a label. */
final class CaseLabels {
    static final String COLUMN = Run.CASE_LABEL;

    private final List<Column> columns;
    private final Map<String, Integer> positions;
    private final List<String> shown;

    /** Columns that set nothing are shown only where no other varies. */
    CaseLabels(List<Column> columns, Map<String, Integer> positions, CaseCheck.CaseSurvey survey) {
        this.columns = columns;
        this.positions = positions;
        List<String> setting =
                survey.varied().stream().filter(survey.used()::contains).toList();
        this.shown = setting.isEmpty() ? survey.varied() : setting;
    }

    /** Exported cases that have labels ask for them by themselves. */
    static boolean areWanted(Map<String, Integer> positions, SweepSettings settings) {
        return settings.options().contains(SweepOption.LABELS)
                || positions.keySet().containsAll(List.of(COLUMN, ResultLayout.HASH));
    }

    String of(ResultLayout.Entry entry) {
        Cursor row = entry.row();
        String label = text(row, COLUMN)
                .orElseGet(() -> shown.stream()
                        .flatMap(name -> text(row, name).map(value -> name + " = " + value).stream())
                        .collect(Collectors.joining(", ")));
        return label.isEmpty() ? text(row, ResultLayout.CASE).orElse("case " + entry.number()) : label;
    }

    private Optional<String> text(Cursor row, String name) {
        return Optional.ofNullable(positions.get(name))
                .filter(position -> !CaseReader.isEmpty(row, position))
                .map(position -> columns.get(position).isNumeric()
                        ? Words.number(row.number(position))
                        : row.text(position).strip().replaceAll("\\s+", " "));
    }
}
