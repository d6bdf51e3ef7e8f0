package org.mhdnodes.cli;

import picocli.CommandLine.Command;

@Command(name = "install", hidden = true)
final class InstallCommand {}
