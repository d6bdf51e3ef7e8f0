package org.mhdnodes.table;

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

    public boolean isNumeric() {
        return type != Type.TEXT;
    }
}
