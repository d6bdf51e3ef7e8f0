package org.mhdnodes.cli;

import static org.mhdnodes.cli.SolverOptions.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.Plot;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PictureFiles;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.PlotSettings.Layout;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.PlotSettings.Style;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draws a table as a PNG or SVG picture, or as an animated GIF.",
            "A 2-D state, or a sweep of two parameters, becomes a colour map; a slice, a history, norms or any other table become lines."
        },
        footer = {
            "%nExamples:",
            "  mhd plot state.csv --columns p --log --overlay field-lines --out p.png",
            "  mhd plot slice.csv --reference fine.csv --columns rho,b2 --out slice.svg",
            "  mhd plot history.csv --columns div_l1,div_linf --out divergence.png",
            "  mhd plot results.csv --against seconds --columns rho_error_l1 --out cost.png",
            "  mhd plot slice.csv --kind map --against time --columns \"p / rho\" --out waves.png",
            "  mhd plot state.csv --out film.gif"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlotCommand extends MhdCommand {
    @Parameters(paramLabel = "TABLE", description = "The CSV file to draw.")
    private Path table;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "A .png or .svg file for the last snapshot. Several snapshots also give numbered frames beside it."
                            + " A .gif file gets them all as a film.")
    private Path out;

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "A table to draw over the lines, or beside the map.")
    private @Nullable Path reference;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            description = "The columns to draw, or formulas such as p / rho, parted by commas. Default: the density,"
                    + " the energies, the error or the growth rate.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "NAME",
            description =
                    "The column along the horizontal axis. With --kind map, time makes a time-distance map of slices.")
    private String against = "";

    @Option(
            names = "--group-by",
            paramLabel = "NAME",
            split = ",",
            description = "The columns that tell runs apart. Each run gets its own line or map.")
    private List<String> groupBy = new ArrayList<>();

    @Option(names = "--kind", paramLabel = "KIND", description = "auto, map or lines.")
    private String kind = "auto";

    @Option(names = "--overlay", paramLabel = "LINES", description = "Over a map: none, contours or field-lines.")
    private String overlay = "none";

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of contours or field lines. Default: ${DEFAULT-VALUE}.")
    private int levels = PlotSettings.DEFAULT_LEVELS;

    @Option(
            names = "--palette",
            paramLabel = "NAME",
            description = "viridis, inferno, grey, or blue-red for signed values.")
    private String palette = "viridis";

    @Option(names = "--style", paramLabel = "STYLE", description = "auto, lines, markers or both.")
    private String style = "auto";

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "For the lines of several columns: auto, panels or together.")
    private String layout = "auto";

    @Option(
            names = "--log",
            negatable = true,
            description =
                    "A logarithmic scale of the values. Default: for norms, errors, spectra, and a density that spans decades.")
    private @Nullable Boolean log;

    @Option(
            names = "--log-x",
            negatable = true,
            description = "A logarithmic horizontal axis of lines. Default: for convergence and spectra.")
    private @Nullable Boolean logX;

    @Option(
            names = "--min",
            paramLabel = "V",
            description = "The value at the bottom of the colour bar, or of the axis of lines.")
    private @Nullable Double min;

    @Option(names = "--max", paramLabel = "V", description = "The value at its top.")
    private @Nullable Double max;

    @Option(names = "--x-min", paramLabel = "X", description = "Zooms: the left edge.")
    private @Nullable Double xMin;

    @Option(names = "--x-max", paramLabel = "X", description = "The right edge.")
    private @Nullable Double xMax;

    @Option(names = "--y-min", paramLabel = "Y", description = "The bottom edge.")
    private @Nullable Double yMin;

    @Option(names = "--y-max", paramLabel = "Y", description = "The top edge.")
    private @Nullable Double yMax;

    @Option(names = "--no-same-range", description = "Give each frame its own range of values.")
    private boolean ownRange;

    @Option(names = "--last-only", description = "Draw only the last snapshot.")
    private boolean lastOnly;

    @Option(names = "--title", paramLabel = "TEXT", description = "Replaces the title.")
    private String title = "";

    @Option(names = "--x-label", paramLabel = "TEXT", description = "Replaces the label of the horizontal axis.")
    private String xLabel = "";

    @Option(names = "--y-label", paramLabel = "TEXT", description = "Replaces that of the vertical axis.")
    private String yLabel = "";

    @Option(names = "--value-label", paramLabel = "TEXT", description = "Replaces that of the colour bar.")
    private String valueLabel = "";

    @Option(names = "--mirror", description = "Shows a cylindrical or spherical mesh on both sides of its axis.")
    private boolean mirror;

    @Option(names = "--width", paramLabel = "PIXELS", description = "The picture's width. Text and lines grow with it.")
    private @Nullable Integer width;

    @Option(names = "--height", paramLabel = "PIXELS", description = "Its height. Default: in proportion.")
    private @Nullable Integer height;

    @Mixin
    private InputOptions inputs;

    @Override
    void run(Monitor monitor) {
        PlotSettings settings = settings();
        Table drawn = inputs.read(table);
        Table compared = reference == null ? null : inputs.read(reference);
        Consumer<Consumer<Picture>> plot = saved -> Plot.run(drawn, compared, settings, saved, monitor);
        PictureFiles.save(out, true, settings.palette(), monitor, plot);
    }

    private PlotSettings settings() {
        PlotSettings.Builder settings = PlotSettings.builder()
                .format(PictureFiles.formatOf(out))
                .columns(Words.parts(String.join(",", columns)))
                .xLabel(xLabel)
                .yLabel(yLabel)
                .valueLabel(valueLabel)
                .mirror(mirror)
                .against(against)
                .groupBy(groupBy)
                .kind(PlotSettings.choice("kind", kind, Kind.class))
                .overlay(PlotSettings.choice("overlay", overlay, Overlay.class))
                .levels(levels)
                .palette(PlotSettings.choice("palette", palette, Palette.class))
                .style(PlotSettings.choice("style", style, Style.class))
                .layout(PlotSettings.choice("layout", layout, Layout.class))
                .scale(scale(log))
                .xScale(scale(logX))
                .sameRange(!ownRange)
                .lastOnly(lastOnly)
                .title(title);
        ifGiven(min, settings::min);
        ifGiven(max, settings::max);
        ifGiven(xMin, settings::xMin);
        ifGiven(xMax, settings::xMax);
        ifGiven(yMin, settings::yMin);
        ifGiven(yMax, settings::yMax);
        ifGiven(width, settings::width);
        ifGiven(height, settings::height);
        return settings.build();
    }

    private static Scale scale(@Nullable Boolean log) {
        return log == null ? Scale.AUTO : log ? Scale.LOG : Scale.LINEAR;
    }
}
