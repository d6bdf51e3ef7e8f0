package org.mhdnodes.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Cursor;

/** Names each case by what varies from row to row, as in "scheme = pccu, b1 = 0.2", unless its row has a label. */
record CaseLabels(CaseReader reader, CaseCheck.CaseSurvey survey) {
    static final String COLUMN = Run.CASE_LABEL;

    /** Columns that set nothing are shown only where no other varies. */
    String of(ResultLayout.Entry entry) {
        List<String> setting =
                survey.varied().stream().filter(survey.used()::contains).toList();
        List<String> shown = setting.isEmpty() ? survey.varied() : setting;
        Cursor row = entry.row();
        String label = text(row, COLUMN)
                .orElseGet(() -> shown.stream()
                        .flatMap(name -> text(row, name).map(value -> name + " = " + value).stream())
                        .collect(Collectors.joining(", ")));
        return label.isEmpty() ? text(row, ResultLayout.CASE).orElse("case " + entry.number()) : label;
    }

    private Optional<String> text(Cursor row, String name) {
        return Optional.ofNullable(reader.positions.get(name))
                .filter(position -> !CaseReader.isEmpty(row, position))
                .map(position -> reader.columns.get(position).isNumeric()
                        ? Words.number(row.number(position))
                        : row.text(position).strip().replaceAll("\\s+", " "));
    }
}
