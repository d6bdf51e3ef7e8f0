package org.mhdnodes.scheme.stepper;

import java.util.List;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Unknown;

/** What a stepper steps. Its programs read the variables by their names, and give their rates under the same. */
public interface Evolution {
    /** At each face: the fastest speed over the cell width, if the time step is to follow from it. */
    String SPEED = "speed";

    /** At each face: 1 if it took the flux of PCCU, plus 2 if a value fell back to its cell's. */
    String TALLY = "tally";

    /** Ends the name of a result across the rows, to give that of the face in the row before. */
    String BELOW = " below";

    /** In each cell: the inverse of the longest step that its sources, or what it carries, allow. */
    String SOURCES = "sources";

    /** In each cell: the fastest speed over the cell width. */
    String WAVES = "waves";

    /** In each cell: the inverse of the longest explicit step that diffusion allows. */
    String DIFFUSION = "diffusion";

    /** Gives one input of a program. */
    interface RowInput {
        /** Copies so many cells of row j, from a column on, to a place in a row. They may lie beyond the mesh. */
        void load(int j, int column, int count, double[] row, int place);
    }

    List<Unknown> unknowns();

    /** The rates, with SPEED, TALLY and SOURCES. */
    Program rates(boolean redoing, boolean diffusing);

    /** The rates of diffusion alone. */
    Program diffusion();

    /** WAVES, SOURCES and DIFFUSION at the start of a step; or nothing, if SPEED is enough. */
    Program limits();

    /** An input that is not one of the variables. */
    RowInput input(String name);

    double parameter(String name);

    /** Takes the time for which the inputs and parameters will be asked next. */
    void setTime(double time);

    /** Takes the largest of WAVES. */
    void startStep(double crossingRate);

    /** Takes the length of the next attempt at a step, if an earlier one left no gas, and otherwise 0. */
    void setRetriedStep(double length);

    /** Whether these cells of a row hold a gas. */
    boolean isAdmissible(MeshField field, int j, int from, int to);

    /** The longest part of a step over which the formulas in t change smoothly, so that its three stages see all of it. */
    double resolvedStep(double time, double length);

    /** One over the longest step in which diffusion changes the stepper's state but little. */
    double inverseDiffusionStep(Stepper stepper);
}
