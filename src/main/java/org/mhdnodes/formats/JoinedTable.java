package org.mhdnodes.formats;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The rows of several files, one after the other. One file is open at a time. */
final class JoinedTable implements Table {
    private final List<StateFile> files;
    private final List<Column> columns;

    JoinedTable(List<StateFile> files) {
        this.files = files;
        StateFile first = files.get(0);
        for (StateFile file : files) {
            requireColumns(first, file);
            requireColumns(file, first);
        }
        this.columns =
                first.names().stream().map(name -> new Column(name, type(name))).toList();
    }

    private static void requireColumns(StateFile of, StateFile in) {
        of.names().stream().filter(name -> !in.has(name)).findFirst().ifPresent(name -> {
            throw new Refusal("The file " + of.name() + " has " + Words.quoted(name) + ", but " + in.name()
                    + " has not. Files that are read together must hold the same variables.");
        });
    }

    private Column.Type type(String name) {
        List<Column.Type> types =
                files.stream().map(file -> file.get(name).type()).distinct().toList();
        return types.size() == 1
                ? types.get(0)
                : types.contains(Column.Type.TEXT) ? Column.Type.TEXT : Column.Type.NUMBER;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long estimatedRows() {
        return files.stream().mapToLong(file -> file.rows().estimatedRows()).sum();
    }

    @Override
    public Cursor rows() {
        return new JoinedCursor();
    }

    private final class JoinedCursor implements Cursor {
        private final Iterator<StateFile> remaining = files.iterator();
        private final Values[] values = new Values[columns.size()];
        private Cursor row;

        JoinedCursor() {
            row = start(remaining.next());
        }

        private Cursor start(StateFile file) {
            Arrays.setAll(values, column -> file.get(columns.get(column).name()));
            return file.rows().rows();
        }

        @Override
        public boolean next() {
            while (!row.next()) {
                if (!remaining.hasNext()) {
                    return false;
                }
                row.close();
                row = start(remaining.next());
            }
            return true;
        }

        @Override
        public boolean isMissing(int column) {
            return values[column].missing().test(row);
        }

        @Override
        public double number(int column) {
            return values[column].number(row);
        }

        @Override
        public String text(int column) {
            return values[column].text(row);
        }

        @Override
        public String place() {
            return row.place();
        }

        @Override
        public void close() {
            row.close();
        }
    }
}
