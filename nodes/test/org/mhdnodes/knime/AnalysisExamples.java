package org.mhdnodes.knime;

import static org.mhdnodes.knime.NodeKind.GROWTH_RATE;
import static org.mhdnodes.knime.NodeKind.MEASURE;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.SPECTRUM;
import static org.mhdnodes.knime.NodeKind.STATE_READER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The workflows that weigh the schemes, and measure a run. */
final class AnalysisExamples {
    private AnalysisExamples() {}

    static void chooseAScheme(Canvas page) throws Exception {
        page.explain(
                "Which scheme is fastest to a given error?",
                "MHD Parameter Sweep runs the three schemes on four meshes, for a smooth vortex whose exact"
                        + " solution is known. The first plot has each run's error against the seconds that it took on"
                        + " your computer: the line that lies lowest is the scheme to choose.",
                "The cases run one at a time, so that each is timed alone. Java speeds up as it runs, so reset"
                        + " and execute again for steady times. At shocks the schemes differ far less than here.");
        Node sweep = page.at(0, 0.5, PARAMETER_SWEEP, "Three schemes,\nfour meshes")
                .set("problem", "mhd-vortex", "end_time", "2", "threads", "1")
                .set("ranges", "scheme = pccu, lcd-pccu, lcd-mp5\nnx = 192, 128, 96, 64");
        errors(page.at(1.4, 0, PLOT, "Error against seconds", sweep), "seconds");
        errors(page.at(1.4, 1, PLOT, "Error against the mesh", sweep), "nx");
    }

    private static void errors(Node plot, String against) throws Exception {
        plot.set("against", against, "columns", List.of("b1_error_l1"), "group_by", List.of("scheme"))
                .set("scale", "log", "x_scale", "log", "style", "both");
    }

    static void measureARun(Canvas page) throws Exception {
        page.explain(
                "Read a file, and measure its run",
                "MHD State Reader reads shear.txt from the folder data, inside this workflow's folder: two"
                        + " opposite streams, with a faint wave across them. Point it at a file from your own code,"
                        + " from Athena++ or from PLUTO to go on from that.",
                "MHD Measure takes the wave's amplitude from each snapshot, and MHD Growth Rate finds how fast it"
                        + " grows. MHD Spectrum shows the energy spreading to small scales as the streams roll up.");
        writeShear(Files.createDirectories(page.workflow.folder.resolve("data")).resolve("shear.txt"));
        Node reader = page.at(0, 1, STATE_READER, "A text file")
                .set("file", "shear.txt", "gamma", "5/3", "boundary", "periodic");
        Node solver = page.at(1, 1, SOLVER, "A snapshot every 0.5", reader)
                .set("scheme", "lcd-mp5", "end_time", "18", "snapshot_every", "0.5");
        Node wave = page.at(2, 0.5, MEASURE, "The wave's amplitude", solver).set("measures", "wave = mode(v, 1)");
        page.at(3, 0, PLOT, "Amplitude over time", wave).set("scale", "log");
        page.at(3, 1, GROWTH_RATE, "Its growth rate", wave);
        page.at(3, 2, PLOT, "Film of the spectrum", page.at(2, 2, SPECTRUM, "Energy by wavenumber", solver))
                .set("columns", List.of("kinetic"), "min", "1e-12");
    }

    private static void writeShear(Path file) throws IOException {
        int cells = 32;
        StringBuilder text = new StringBuilder("time x y rho u v w p b1 b2 b3\n");
        for (int cell = 0; cell < 2 * cells * cells; cell++) {
            double x = (cell % (2 * cells) + 0.5) / cells;
            double y = (cell / (2 * cells) + 0.5) / cells;
            double u = 0.5 * Math.sin(2 * Math.PI * y);
            double v = 1e-5 * Math.sin(Math.PI * x);
            text.append(String.format(Locale.ROOT, "0 %s %s 1 %.6f %.4e 0 2 0 0 0\n", x, y, u, v));
        }
        Files.writeString(file, text);
    }
}
