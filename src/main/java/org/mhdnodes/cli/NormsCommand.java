package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "norms", hidden = true)
final class NormsCommand {}
