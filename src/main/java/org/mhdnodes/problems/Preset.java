package org.mhdnodes.problems;

import java.util.function.Function;

/** A kind of problem. To add one, write its file and list it in {@link Problems}. */
record Preset(String name, String description, Function<Inputs, Setup> setup) {}
