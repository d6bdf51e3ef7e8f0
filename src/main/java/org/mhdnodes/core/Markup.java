package org.mhdnodes.core;

/** Keeps the user's text from being read as XML or HTML. */
public final class Markup {
    private Markup() {}

    /** The text, fit to stand between tags or in a quoted attribute. */
    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** The text on one line, with a space for each character that XML forbids. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
