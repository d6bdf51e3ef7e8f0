package org.mhdnodes.table;

import java.util.List;
import org.mhdnodes.core.Internal;

/** A column's name and the kind of its values. */
public record Column(String name, Type type) {
    /** The kinds of value that a table holds. */
    public enum Type {
        NUMBER,
        INTEGER,
        TEXT
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER);
    }

    public static Column integer(String name) {
        return new Column(name, Type.INTEGER);
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    @Internal
    public static List<Column> numbers(List<String> names) {
        return names.stream().map(Column::number).toList();
    }

    @Internal
    public static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    public boolean isNumeric() {
        return type != Type.TEXT;
    }
}
