package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "stress", hidden = true)
final class StressCommand {}
