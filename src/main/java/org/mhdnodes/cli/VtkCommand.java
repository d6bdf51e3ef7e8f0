package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "vtk", hidden = true)
final class VtkCommand {}
