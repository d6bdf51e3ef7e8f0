package org.mhdnodes.nodes.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.FileSystemOption;
import org.knime.node.parameters.widget.file.FileWriterWidget;
import org.knime.node.parameters.widget.file.WithFileSystem;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.InputTable;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.ReferencePort;
import org.mhdnodes.nodes.When;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.Overview;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.dialog.StoredFile;
import org.mhdnodes.ops.Plot;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PictureFiles;
import org.mhdnodes.plot.PlotSettings;

@LoadDefaultsForAbsentFields
@Modification(FileBrowsing.ToWrite.class)
final class PlotParameters implements Operation {
    private static final String TIME_DISTANCE = "time-distance";

    interface Content {}

    @Section(title = "Map or lines", sideDrawer = true)
    @After(Content.class)
    interface Look {
        interface Both {}

        @After(Both.class)
        @Effect(predicate = IsLines.class, type = EffectType.HIDE)
        interface Maps {}

        @After(Maps.class)
        @Effect(predicate = IsMap.class, type = EffectType.HIDE)
        interface Lines {}
    }

    @Section(title = "Labels, size and file", sideDrawer = true)
    @After(Look.class)
    interface Output {
        interface Title {}

        @HorizontalLayout
        @After(Title.class)
        interface Axes {}

        @After(Axes.class)
        interface Bar {}

        @HorizontalLayout
        @After(Bar.class)
        interface Size {}

        @After(Size.class)
        interface Saving {}
    }

    @Section(title = "Ranges and scales", sideDrawer = true)
    @After(Output.class)
    interface Ranges {
        interface Whole {}

        @HorizontalLayout
        @After(Whole.class)
        interface Values {}

        @HorizontalLayout
        @After(Values.class)
        interface X {}

        @HorizontalLayout
        @After(X.class)
        interface Y {}
    }

    @Section(title = "Runs and snapshots", sideDrawer = true)
    @After(Ranges.class)
    interface Frames {}

    @Widget(
            title = "Columns to draw (none chosen: automatic)",
            description = "Each gets its own map or panel. With none, the node chooses: the density, the"
                    + " energies, the error or the growth rate.")
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @Layout(Content.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] columns = {};

    @Widget(
            title = "Formula to draw",
            description = "A formula in the table's columns, such as <tt>p / rho</tt> or <tt>hypot(u, v)</tt>. Part"
                    + " several with semicolons. They are drawn after the chosen columns.")
    @TextInputWidget(placeholder = "none, or such as p / rho", patternValidationProvider = Formulas.class)
    @Layout(Content.class)
    @ValueReference(Formulas.class)
    String formulas = "";

    @Widget(
            title = "Kind",
            description =
                    "Automatic draws a two-dimensional mesh, and a sweep of two parameters, as a map, and all else as lines."
                            + " A time-distance map shows the slices of many snapshots side by side.")
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.class)
    @Layout(Look.Both.class)
    String kind = "auto";

    @Widget(
            title = "Group by (none chosen: automatic)",
            description = "Rows that differ in these columns get their own line or map. With none, the node"
                    + " looks for the usual ones, such as scheme or Iteration.")
    @ChoicesProvider(ColumnChoices.class)
    @Layout(Frames.class)
    @Persist(configKey = "group_by")
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] groupBy = {};

    @Widget(title = "Draw only the last snapshot", description = "Otherwise each snapshot becomes a frame.")
    @Layout(Frames.class)
    @Persist(configKey = "last_only")
    boolean lastOnly = false;

    @Widget(
            title = "Over the map",
            description = "Contours follow the values that are drawn. Field lines need the columns b1 and b2.")
    @ChoicesProvider(Overlays.class)
    @Layout(Look.Maps.class)
    String overlay = "none";

    @Widget(title = "Number of contours or field lines", description = "From 1 to 200.")
    @TextInputWidget(placeholder = "20", patternValidationProvider = Levels.class)
    @Layout(Look.Maps.class)
    @ValueReference(Levels.class)
    String levels = "";

    @Widget(title = "Colours", description = "Equal steps in value look equal in all of them.")
    @ChoicesProvider(Palettes.class)
    @Layout(Look.Maps.class)
    String palette = "viridis";

    @Widget(
            title = "Mirror about the axis",
            description = "Shows both sides of the axis of a cylindrical or spherical mesh.")
    @Layout(Look.Maps.class)
    boolean mirror = false;

    @Widget(
            title = "Horizontal axis of the map",
            description = "For a map of a sweep, one of its two parameters. For a time-distance map, the position"
                    + " makes time run upward.")
    @ChoicesProvider(ColumnChoices.NumericOrAutomatic.class)
    @Effect(predicate = IsMap.class, type = EffectType.SHOW)
    @Layout(Look.Maps.class)
    @Persist(configKey = "map_against")
    String mapAgainst = ColumnChoices.AUTOMATIC;

    @Widget(
            title = "Draw lines against",
            description =
                    "The column on the horizontal axis. Automatic takes the position, the time, the mesh or the parameter of a sweep.")
    @ChoicesProvider(ColumnChoices.NumericOrAutomatic.class)
    @Layout(Look.Lines.class)
    String against = ColumnChoices.AUTOMATIC;

    @Widget(
            title = "Scale of the horizontal axis",
            description = "Automatic is logarithmic for spectra, and for errors against their mesh or the seconds.")
    @ChoicesProvider(Scales.class)
    @ValueReference(XScale.class)
    @Layout(Look.Lines.class)
    @Persist(configKey = "x_scale")
    String xScale = "auto";

    @Widget(title = "Style", description = "How the points of a line are shown.")
    @ChoicesProvider(Styles.class)
    @Layout(Look.Lines.class)
    String style = "auto";

    @Widget(
            title = "Several columns",
            description = "Whether the lines of several columns get a panel each, or share one.")
    @ChoicesProvider(Layouts.class)
    @Layout(Look.Lines.class)
    String layout = "auto";

    @Widget(
            title = "Scale of the values",
            description = "Automatic is logarithmic for norms, errors, spectra, and a density that spans decades.")
    @ChoicesProvider(Scales.class)
    @ValueReference(Scale.class)
    @Layout(Ranges.Whole.class)
    String scale = "auto";

    @Widget(title = "Same range in all frames", description = "Otherwise each frame has its own range of values.")
    @Layout(Frames.class)
    @Persist(configKey = "same_range")
    boolean sameRange = true;

    @Widget(title = "Values from", description = "The bottom of the colour bar, or of the vertical axis of lines.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = Min.class)
    @Layout(Ranges.Values.class)
    @ValueReference(Min.class)
    String min = "";

    @Widget(title = "Values to", description = "Its top.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = Max.class)
    @Layout(Ranges.Values.class)
    @ValueReference(Max.class)
    String max = "";

    @Widget(title = "Zoom: left", description = "The left edge of what is shown.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = XMin.class)
    @Layout(Ranges.X.class)
    @Persist(configKey = "x_min")
    @ValueReference(XMin.class)
    String xMin = "";

    @Widget(title = "Zoom: right", description = "The right edge.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = XMax.class)
    @Layout(Ranges.X.class)
    @Persist(configKey = "x_max")
    @ValueReference(XMax.class)
    String xMax = "";

    @Widget(title = "Zoom: bottom", description = "The bottom edge.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = YMin.class)
    @Layout(Ranges.Y.class)
    @Persist(configKey = "y_min")
    @ValueReference(YMin.class)
    String yMin = "";

    @Widget(title = "Zoom: top", description = "The top edge.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = YMax.class)
    @Layout(Ranges.Y.class)
    @Persist(configKey = "y_max")
    @ValueReference(YMax.class)
    String yMax = "";

    @Widget(title = "Title", description = "Replaces the title.")
    @TextInputWidget(placeholder = "automatic")
    @Layout(Output.Title.class)
    String title = "";

    @Widget(title = "Horizontal label", description = "Replaces the label of the horizontal axis.")
    @TextInputWidget(placeholder = "automatic")
    @Layout(Output.Axes.class)
    @Persist(configKey = "x_label")
    String xLabel = "";

    @Widget(title = "Vertical label", description = "Replaces the label of the vertical axis.")
    @TextInputWidget(placeholder = "automatic")
    @Layout(Output.Axes.class)
    @Persist(configKey = "y_label")
    String yLabel = "";

    @Widget(title = "Label of the colour bar", description = "Replaces the name of the values.")
    @TextInputWidget(placeholder = "automatic")
    @Effect(predicate = IsLines.class, type = EffectType.HIDE)
    @Layout(Output.Bar.class)
    @Persist(configKey = "value_label")
    String valueLabel = "";

    @Widget(title = "Width in pixels", description = "Text and lines grow with it.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = Width.class)
    @Layout(Output.Size.class)
    @ValueReference(Width.class)
    String width = "";

    @Widget(title = "Height in pixels", description = "If it is empty, it follows the width.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = Height.class)
    @Layout(Output.Size.class)
    @ValueReference(Height.class)
    String height = "";

    @Widget(
            title = "Also save as a file (.png, .svg or .gif)",
            description = "A name that ends in .png or .svg; several snapshots also give numbered frames beside it."
                    + " A name that ends in .gif gives one animated film."
                    + WorkflowFiles.HELP)
    @Layout(Output.Saving.class)
    @Persistor(StoredFile.File.class)
    @Modification.WidgetReference(FileBrowsing.ToWrite.class)
    @FileSelectionWidget(placeholder = FileBrowsing.IN_DATA)
    @WithFileSystem(FileSystemOption.LOCAL)
    @FileWriterWidget
    String file = "";

    @Widget(title = "Replace files that exist", description = "Otherwise the node fails, and leaves them as they are.")
    @Layout(Output.Saving.class)
    boolean overwrite = false;

    @TextMessage(Overview.class)
    @Layout(Content.class)
    @Nullable
    Void overview;

    static final class Formulas extends Mark {}

    static final class Levels extends Mark {}

    static final class Min extends Mark {}

    static final class Max extends Mark {}

    static final class XMin extends Mark {}

    static final class XMax extends Mark {}

    static final class YMin extends Mark {}

    static final class YMax extends Mark {}

    static final class Width extends Mark {}

    static final class Height extends Mark {}

    static final class Scale implements ParameterReference<String> {}

    static final class XScale implements ParameterReference<String> {}

    static final class Kind implements ParameterReference<String> {}

    static final class IsMap extends When {
        IsMap() {
            super(Kind.class, "map", TIME_DISTANCE);
        }
    }

    static final class IsLines extends When {
        IsLines() {
            super(Kind.class, "lines");
        }
    }

    static final class Kinds extends Choices {
        Kinds() {
            super("auto: Automatic", "map: Colour map", "lines: Lines", TIME_DISTANCE + ": Time-distance map");
        }
    }

    static final class Overlays extends Choices {
        Overlays() {
            super("none: Nothing", "contours: Contours", "field-lines: Magnetic field lines");
        }
    }

    static final class Palettes extends Choices {
        Palettes() {
            super("viridis: Viridis", "inferno: Inferno", "grey: Grey", "blue-red: Blue to red, for signed values");
        }
    }

    static final class Scales extends Choices {
        Scales() {
            super("auto: Automatic", "linear: Linear", "log: Logarithmic");
        }
    }

    static final class Styles extends Choices {
        Styles() {
            super("auto: Automatic", "lines: Lines", "markers: Markers", "both: Lines and markers");
        }
    }

    static final class Layouts extends Choices {
        Layouts() {
            super("auto: Automatic", "panels: A panel for each", "together: All in one panel");
        }
    }

    @Override
    public void preview(NodeParametersInput input) {
        PlotSettings settings = settings().build();
        input.getInTableSpec(0)
                .filter(table -> !formulas.isBlank())
                .ifPresent(table -> Plot.check(InputTable.columnsOf(table), settings));
    }

    @Override
    public String keyOf(String setting) {
        return switch (setting) {
            case "columns" -> formulas.isBlank() ? setting : columns.length == 0 ? "formulas" : "";
            case "against" -> ColumnChoices.chosen(mapAgainst).isBlank() ? setting : "map_against";
            default -> setting;
        };
    }

    @Override
    public void configure(Configuration ports) {
        PlotOutput.configure(ports);
        Plot.check(ports.input(0), settings().build());
        Fields.ifText(file, name -> PictureFiles.formatOf(WorkflowFiles.locate("file", name)));
    }

    @Override
    public void execute(Execution run) {
        Monitor monitor = run.monitor();
        PlotOutput ports = new PlotOutput(run);
        if (file.isBlank()) {
            draw(run, Picture.Format.PNG, ports, monitor);
            return;
        }
        Path path = WorkflowFiles.locate("file", file);
        Picture.Format format = PictureFiles.formatOf(path);
        PictureFiles.save(path, overwrite, settings().build().palette(), monitor, saved -> {
            if (format == Picture.Format.PNG) {
                draw(run, format, saved.andThen(ports), monitor);
            } else {
                draw(run, format, saved, monitor.part(0, 0.5));
                draw(run, Picture.Format.PNG, ports, monitor.part(0.5, 1));
            }
        });
    }

    private void draw(Execution run, Picture.Format format, Consumer<Picture> out, Monitor monitor) {
        Plot.run(
                run.input(0),
                ReferencePort.table(run),
                settings().format(format).build(),
                out,
                monitor);
    }

    PlotSettings.Builder settings() {
        boolean timeDistance = Words.key(kind).equals(TIME_DISTANCE);
        String across = ColumnChoices.chosen(against) + ColumnChoices.chosen(mapAgainst); // The kind hides one.
        PlotSettings.Builder settings = PlotSettings.builder()
                .columns(List.of(columns))
                .formulas(formulas)
                .groupBy(List.of(groupBy))
                .against(timeDistance && across.isBlank() ? "time" : across)
                .kind(PlotSettings.choice("kind", timeDistance ? "map" : kind, PlotSettings.Kind.class))
                .overlay(PlotSettings.choice("overlay", overlay, PlotSettings.Overlay.class))
                .palette(PlotSettings.choice("palette", palette, Palette.class))
                .style(PlotSettings.choice("style", style, PlotSettings.Style.class))
                .layout(PlotSettings.choice("layout", layout, PlotSettings.Layout.class))
                .scale(PlotSettings.choice("scale", scale, PlotSettings.Scale.class))
                .xScale(PlotSettings.choice("x_scale", xScale, PlotSettings.Scale.class))
                .sameRange(sameRange)
                .lastOnly(lastOnly)
                .mirror(mirror)
                .title(title)
                .xLabel(xLabel)
                .yLabel(yLabel)
                .valueLabel(valueLabel);
        Fields.ifWhole("levels", levels, settings::levels);
        Fields.ifNumber("min", min, settings::min);
        Fields.ifNumber("max", max, settings::max);
        Fields.ifNumber("x_min", xMin, settings::xMin);
        Fields.ifNumber("x_max", xMax, settings::xMax);
        Fields.ifNumber("y_min", yMin, settings::yMin);
        Fields.ifNumber("y_max", yMax, settings::yMax);
        Fields.ifWhole("width", width, settings::width);
        Fields.ifWhole("height", height, settings::height);
        return settings;
    }
}
