package org.mhdnodes.nodes.dialog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.problems.setup.TermFormulas;

/** The operations name a setting by its key, as the command line does. A node names the label in its dialog. */
@Internal
public final class FieldLabels {
    /** A key that cannot be an English word, such as end_time. What stands in quotes is the user's own text. */
    private static final Pattern KEY = Pattern.compile("\"[^\"\\n]*\"|(?<= )(?:[a-z]+_\\w+|n[xy])(?=[.,]?(?: [^=]|$))");

    /** What a message adds for the command line. */
    private static final Pattern FLAG = Pattern.compile(" \\(--[a-z0-9-]+\\)|, or --[a-z-]+|(?<=as in )--[a-z-]+ ");

    private final Operation parameters;

    public FieldLabels(Operation parameters) {
        this.parameters = parameters;
    }

    /** The message with the label of the setting at fault. */
    public String reword(Refusal refusal) {
        return reword(refusal.key()
                .flatMap(this::field)
                .map(field -> refusal.messageWith(field.label()))
                .orElse(String.valueOf(refusal.getMessage())));
    }

    /** The same for a node's status, where it also says in which section the field is folded away. */
    public String status(Refusal refusal) {
        return reword(refusal)
                + refusal.key()
                        .flatMap(this::field)
                        .flatMap(DialogField::drawer)
                        .map(title -> " Look under \"" + title + "\" in the dialog.")
                        .orElse("");
    }

    /** The text with a label in place of each key that is no column's name too. */
    public String reword(String text) {
        return KEY.matcher(FLAG.matcher(text).replaceAll(""))
                .replaceAll(word -> Matcher.quoteReplacement(field(word.group())
                        .filter(field -> !TermFormulas.isTerm(field.key()))
                        .map(DialogField::label)
                        .orElse(word.group())));
    }

    private Optional<DialogField> field(String setting) {
        String key = parameters.keyOf(setting);
        return DialogField.of(parameters.getClass()).stream()
                .filter(field ->
                        field.key().equals(key) && field.hiddenBy(parameters).isEmpty())
                .findFirst();
    }
}
