package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "derive", hidden = true)
final class DeriveCommand {}
