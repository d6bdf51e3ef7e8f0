package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "slice", hidden = true)
final class SliceCommand {}
