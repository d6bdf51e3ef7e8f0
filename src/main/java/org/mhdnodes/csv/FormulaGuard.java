package org.mhdnodes.csv;

/**
 * Keeps a spreadsheet from running text as a formula, by an apostrophe in front. Text that already looks guarded gets
 * one more, so that every text reads back as it was.
 */
final class FormulaGuard {
    private FormulaGuard() {}

    static String add(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter != '\'' && letter != ' ') {
                return "=+-@\t\r\n".indexOf(letter) >= 0;
            }
        }
        return false;
    }
}
