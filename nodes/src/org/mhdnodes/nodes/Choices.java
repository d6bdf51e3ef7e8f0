package org.mhdnodes.nodes;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.core.Require;

/**
 * The entries of a drop-down list. The setting holds the same word as the command line takes, and not an enum's name,
 * so that a flow variable can use that word too.
 */
public abstract class Choices implements StringChoicesProvider {
    private final List<StringChoice> entries;

    /** Each entry is the stored word, which may be followed by a colon and what the dialog shows in its place. */
    protected Choices(String... entries) {
        this.entries = Stream.of(entries)
                .map(entry -> entry.split(": ", 2))
                .map(parts -> new StringChoice(parts[0], parts[parts.length - 1]))
                .toList();
    }

    /** The stored word that the text means, whatever its letter case. */
    public final String parse(String setting, String text) {
        return Require.oneOf(setting, text, entries, StringChoice::id).id();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return entries;
    }
}
