package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** A table's values, from a port or from a file, for comparison: doubles, texts, and null where one is empty. */
record TableValues(List<String> names, List<List<Object>> values) {
    static TableValues of(BufferedDataTable table) {
        List<List<Object>> values = new ArrayList<>();
        try (CloseableRowIterator rows = table.iterator()) {
            rows.forEachRemaining(
                    row -> values.add(row.stream().map(TableValues::value).toList()));
        }
        return new TableValues(List.of(table.getDataTableSpec().getColumnNames()), values);
    }

    static TableValues of(Path csv) {
        Table table = CsvTable.open(csv);
        List<List<Object>> values = new ArrayList<>();
        try (Cursor row = table.rows()) {
            while (row.next()) {
                values.add(IntStream.range(0, table.columns().size())
                        .mapToObj(column -> row.isMissing(column)
                                ? null
                                : table.columns().get(column).isNumeric()
                                        ? (Object) row.number(column)
                                        : row.text(column))
                        .toList());
            }
        }
        return new TableValues(table.columns().stream().map(Column::name).toList(), values);
    }

    private static Object value(DataCell cell) {
        if (cell.isMissing() || cell.toString().isEmpty()) {
            return null;
        }
        return cell instanceof DoubleValue number ? (Object) number.getDoubleValue() : cell.toString();
    }

    List<Object> column(String name) {
        assertThat(names).contains(name);
        return values.stream().map(row -> row.get(names.indexOf(name))).toList();
    }

    /** The greatest absolute value in a column. */
    double greatest(String name) {
        return column(name).stream()
                .mapToDouble(value -> Math.abs((Double) value))
                .max()
                .orElseThrow();
    }

    TableValues where(String name, Object value) {
        assertThat(names).contains(name);
        return new TableValues(
                names,
                values.stream()
                        .filter(row -> value.equals(row.get(names.indexOf(name))))
                        .toList());
    }

    Path write(Path csv) throws IOException {
        return Files.write(
                csv,
                Stream.concat(Stream.of(names), values.stream())
                        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
                        .toList());
    }

    /** Asserts that this table has the other's columns, with the same values bit for bit. */
    void assertHolds(TableValues expected, String... except) {
        assertThat(expected.values).isNotEmpty();
        assertThat(values.size()).isEqualTo(expected.values.size());
        for (String name : expected.names) {
            if (!List.of(except).contains(name)) {
                assertThat(column(name)).as(name).isEqualTo(expected.column(name));
            }
        }
    }
}
