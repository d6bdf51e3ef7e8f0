package org.mhdnodes.formats;

import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Require;
import org.mhdnodes.csv.TextFormat;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Geometry;

/** What the user knows of the files. A gamma, boundaries or a geometry given here replace the files' own. */
public record ReadOptions(
        TextFormat text,
        @Nullable Double gamma,
        @Nullable Boundaries boundaries,
        FieldUnits fieldUnits,
        @Nullable Geometry geometry) {
    public static final ReadOptions DEFAULT = new ReadOptions(TextFormat.DETECTED, null, null, FieldUnits.CODE);

    public ReadOptions {
        if (gamma != null) {
            Require.above("gamma", gamma, 1);
        }
    }

    public ReadOptions(
            TextFormat text, @Nullable Double gamma, @Nullable Boundaries boundaries, FieldUnits fieldUnits) {
        this(text, gamma, boundaries, fieldUnits, null);
    }

    /** The same with a geometry; null leaves it to the files. */
    public ReadOptions in(@Nullable Geometry chosen) {
        return new ReadOptions(text, gamma, boundaries, fieldUnits, chosen);
    }
}
