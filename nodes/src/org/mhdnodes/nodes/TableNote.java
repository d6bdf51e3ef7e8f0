package org.mhdnodes.nodes;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;

/** What one of our nodes tells a later one about a table. It is a property of the first column, which KNIME passes on. */
@Internal
public enum TableNote {
    /** Why the table has no rows, and what to do about it. */
    WHY_EMPTY,

    /** Whether the run that gave a state kept its field free of divergence, by the paper's correction. */
    CORRECTION,

    /** That run's limiter parameter, if it was not the problem's. */
    THETA;

    String property() {
        return "mhd-nodes." + Words.key(name());
    }

    Optional<String> of(DataTableSpec table) {
        return IntStream.range(0, table.getNumColumns())
                .mapToObj(at -> table.getColumnSpec(at).getProperties().getProperty(property()))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
