package org.mhdnodes.scheme;

/**
 * How far a simulation has come, and how often its safeguards have acted since its start.
 *
 * @param dt the last step's length; 0 before the first
 * @param facesLimited faces, summed over all stages, at which a value fell back to its cell's
 * @param facesPccu faces, summed over all stages, at which LCD-PCCU used the PCCU flux, for all waves or for those that compress
 * @param cellsRedone cells, summed over all stages, that were done again at first order
 * @param stepsHalved how often a step was started again at half its length
 */
public record Progress(
        long step, double time, double dt, long facesLimited, long facesPccu, long cellsRedone, long stepsHalved) {
    public boolean safeguardsActed() {
        return facesLimited + facesPccu + cellsRedone + stepsHalved > 0;
    }
}
