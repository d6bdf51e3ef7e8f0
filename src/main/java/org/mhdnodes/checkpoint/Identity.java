package org.mhdnodes.checkpoint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/**
 * Everything that decides a run's result, as named texts. A checkpoint serves only a run with the same identity.
 *
 * <p>Identities are stored. A setting that is added later must leave its entry out while it has its default.
 */
public record Identity(Map<String, String> entries) {
    private static final int CHUNK_BYTES = 1 << 12;

    /** The identity of a run from this state, with settings under the names that users know. */
    public static Identity of(Snapshot start, Map<String, String> settings) {
        Map<String, String> entries = new LinkedHashMap<>(settings);
        entries.put("gamma", text(start.gamma()));
        entries.put("boundary", start.boundaries().label());
        entries.putAll(new TreeMap<>(start.formulas()));
        if (start.grid().geometry().isCurved()) {
            entries.put(MeshColumns.GEOMETRY, start.grid().geometry().label());
        }
        entries.put("initial state", digest(start));
        return new Identity(entries);
    }

    /** A number as an entry: exact, and the same on every JDK. */
    public static String text(double value) {
        return Double.toHexString(value);
    }

    /** The names of the entries in which the two differ. */
    List<String> differences(Identity other) {
        return Stream.concat(entries.keySet().stream(), other.entries.keySet().stream())
                .distinct()
                .filter(name -> !entries.getOrDefault(name, "").equals(other.entries.getOrDefault(name, "")))
                .toList();
    }

    /** A short text that differs between identities. */
    String key() {
        byte[] digest = sha256().digest(entries.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(digest, 0, 10);
    }

    private static String digest(Snapshot state) {
        MessageDigest digest = sha256();
        Grid grid = state.grid();
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
        for (Axis axis : List.of(grid.x(), grid.y())) {
            chunk.putLong(axis.cells()).putDouble(axis.first()).putDouble(axis.last());
        }
        chunk.putDouble(state.time());
        for (int column = 0; column < Variable.ALL.size() + state.extras().size(); column++) {
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    if (!chunk.putDouble(BinaryForm.value(state, column, i, j) + 0.0)
                            .hasRemaining()) {
                        digest.update(chunk.flip());
                        chunk.clear();
                    }
                }
            }
        }
        digest.update(chunk.flip());
        state.extras().forEach(name -> digest.update((name + "\n").getBytes(StandardCharsets.UTF_8)));
        for (Axis axis : List.of(grid.x(), grid.y())) {
            for (int k = 0; k < axis.cells() && !axis.isUniform(); k++) {
                digest.update(chunk.clear()
                        .putDouble(axis.centre(k))
                        .putDouble(axis.width(k))
                        .flip());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256.", impossible);
        }
    }
}
