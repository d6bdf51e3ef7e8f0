package org.mhdnodes.scheme;

/**
 * The wave speeds of a row of states, relative to the gas.
 *
 * <p>The Alfvén and slow speeds carry the sign of bn. The eigenvectors then need no sign(bn), so that the scheme is
 * continuous and mirror-symmetric where bn passes through zero.
 */
final class Speeds {
    final double[] fast;
    final double[] alfven;
    final double[] slow;

    Speeds(Rows rows) {
        fast = rows.row();
        alfven = rows.row();
        slow = rows.row();
    }
}
