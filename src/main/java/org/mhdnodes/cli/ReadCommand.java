package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.formats.FieldUnits;
import org.mhdnodes.formats.ReadOptions;
import org.mhdnodes.ops.StateImport;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Geometry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "read",
        description = {
            "Makes a state table of another code's files.",
            "It reads text tables, the .vtk files of Athena++ and PLUTO, PLUTO's .dbl and .flt files, and our own VTK files."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReadCommand extends TableCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files. Several become snapshots.")
    private List<Path> files;

    @Mixin
    private InputOptions inputs;

    @Option(names = "--gamma", paramLabel = "X", description = "The ratio of specific heats of the files' run.")
    private @Nullable Double gamma;

    @Option(names = "--boundary", paramLabel = "B", description = "The boundary of the files' run, as for solve.")
    private @Nullable String boundary;

    @Option(
            names = "--field-units",
            paramLabel = "U",
            description = "code (the default: magnetic pressure is B^2 / 2), gaussian or si.")
    private String fieldUnits = FieldUnits.CODE.label();

    @Option(
            names = "--geometry",
            paramLabel = "G",
            description = "cartesian, cylindrical, polar or spherical, for files that do not record it, as Athena++'s"
                    + " do not. Its cylindrical is polar here.")
    private @Nullable String geometry;

    @Override
    void run(Monitor monitor) {
        ReadOptions options = new ReadOptions(
                inputs.format(),
                gamma,
                boundary == null ? null : Boundaries.parse(boundary),
                FieldUnits.parse(fieldUnits),
                geometry == null ? null : Geometry.parse(geometry));
        List<Path> found =
                files.stream().flatMap(file -> TableFiles.find(file).stream()).toList();
        StateImport state = new StateImport(found, options, monitor);
        write(out, state.columns(), state::run);
    }
}
