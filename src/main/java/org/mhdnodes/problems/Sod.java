package org.mhdnodes.problems;

import org.mhdnodes.problems.ShockTube.Side;

/** The shock tube of Sod (1978). */
final class Sod {
    private static final ShockTube TUBE = new ShockTube(
            "1.4", ShockTube.UNIT, Side.gas("1", "1"), Side.gas("0.125", "0.1"), "0", new Setup.Mesh(400, 1), "0.2");

    static final Preset PRESET = new Preset("sod", "The classic shock tube, without a field", TUBE::setup);

    private Sod() {}
}
