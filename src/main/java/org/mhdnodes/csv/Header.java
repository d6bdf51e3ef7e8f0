package org.mhdnodes.csv;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.table.ColumnNames;

/**
 * The names of a file's columns, and the separator that splits its lines.
 *
 * @param line the line that names the columns; 0 if the user has named them
 * @param firstRow the line on which the rows start
 * @param fields the names as they are written, up to the last that is not empty
 * @param title the lines above the header, and comments between it and the rows
 * @param sizeAndTime what MPI-AMRVAC puts between the header and the rows, or nothing
 */
record Header(
        char separator, long line, long firstRow, List<String> fields, List<String> title, List<Double> sizeAndTime) {

    /** The columns' names. Those that have none, as a row index often has not, are numbered. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (String field : fields) {
            names.add(
                    field.isEmpty()
                            ? "Column " + (names.size() + 1)
                            : FormulaGuard.remove(ColumnNames.unnumbered(field)));
        }
        return names;
    }

    /** "the header on line 3" */
    String describe() {
        return line == 0 ? "the setting header" : "the header on line " + line;
    }

    /** Mends what splitting at spaces has done to "rho [kg / m3]". */
    static List<String> withUnitsJoined(List<String> words) {
        List<String> names = new ArrayList<>();
        boolean open = false;
        for (String word : words) {
            if (!names.isEmpty() && (open || word.startsWith("(") || (word.startsWith("[") && !word.contains("]=")))) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
            open = (open || word.contains("[") || word.contains("(")) && !word.contains("]") && !word.contains(")");
        }
        return names;
    }
}
