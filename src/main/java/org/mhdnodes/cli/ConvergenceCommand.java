package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "convergence", hidden = true)
final class ConvergenceCommand {}
