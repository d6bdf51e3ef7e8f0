package org.mhdnodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.plot.PlotSamples.addMesh;
import static org.mhdnodes.plot.PlotSamples.of;
import static org.mhdnodes.plot.PlotSamples.row;
import static org.mhdnodes.plot.PlotSamples.table;
import static org.mhdnodes.plot.PlotSamples.unitSquare;
import static org.mhdnodes.state.TableEdits.with;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Plot;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.state.Samples;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class GapsAndFilmsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Overlay.class)
    void cellsThatAFilterRemovedAreDrawnAsMissing(Overlay overlay) {
        MemoryTable ring = table("x y rho b1 b2");
        for (int cell = 0; cell < 400; cell++) {
            if (Math.hypot(cell % 20 - 9.5, cell / 20 - 9.5) > 4) {
                row(ring, cell % 20, cell / 20, cell % 20, 1, 0);
            }
        }
        Drawn drawn = Drawn.of(ring, of().overlay(overlay));
        assertThat(drawn.shade(0, 0.5, 0.5)).isNaN();
        assertThat(drawn.shade(0, 0.99, 0.5)).isEqualTo(1);
        assertThat(drawn.warnings()).anyMatch(warning -> warning.contains("grey"));
    }

    @Test
    void runsThatATextTellsApartAreDrawnSideBySide() {
        MemoryTable both = addMesh(table("x y rho $Method"), unitSquare(6, 6), (x, y) -> x, "old");
        addMesh(both, unitSquare(6, 6), (x, y) -> y, "new");
        assertThat(Drawn.of(both, of()).texts()).contains("old", "new");
        assertThat(Drawn.of(both, of().groupBy(List.of("Method"))).texts()).contains("old", "new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,peak", "time,x"})
    void theRowsOfALoopOverTheSnapshotsAreDrawnAsOneRun(String columns) {
        Table passes = Samples.stacked(IntStream.range(0, 6)
                .mapToObj(pass -> with(Samples.table(columns, pass, 1, pass, 2), "rho", 1.0 + pass))
                .toArray(MemoryTable[]::new));

        assertThat(Drawn.of(passes, of()).texts()).noneMatch(text -> text.contains("Iteration"));
    }

    @Test
    void aGifHoldsEveryFrameInItsColoursAndLoops() throws IOException {
        Path film = folder.resolve("film.GIF");
        List<Picture> frames = new ArrayList<>();
        PictureFiles.save(film, false, Palette.INFERNO, Monitor.SILENT, saved -> draw(saved.andThen(frames::add)));
        try (Stream<Path> files = Files.list(folder);
                ImageInputStream in = ImageIO.createImageInputStream(film.toFile())) {
            assertThat(files).containsExactly(film);
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            for (Picture frame : frames) {
                BufferedImage expected = Drawn.decode(frame.bytes());
                BufferedImage stored = reader.read(frame.index());
                for (int x = 0; x < expected.getWidth(); x++) {
                    Color wanted = new Color(expected.getRGB(x, expected.getHeight() / 2));
                    assertThat(new Color(stored.getRGB(x, expected.getHeight() / 2)).getRed())
                            .isCloseTo(wanted.getRed(), within(x % 150 == 0 ? 4 : 40));
                }
            }
        }
        assertThat(new String(Files.readAllBytes(film), StandardCharsets.ISO_8859_1))
                .contains("NETSCAPE2.0");
    }

    @Test
    void aFilmReplacesAFileOnlyWhenAskedAndWhenItIsWhole() throws IOException {
        Path film = Files.writeString(folder.resolve("film.gif"), "mine");
        assertThatThrownBy(
                        () -> PictureFiles.save(film, false, Palette.INFERNO, Monitor.SILENT, GapsAndFilmsTest::draw))
                .hasMessageContaining("exists");
        assertThatThrownBy(() -> PictureFiles.save(
                        film,
                        true,
                        Palette.INFERNO,
                        Monitor.SILENT,
                        saved -> draw(saved.andThen(frame -> {
                            throw new CancellationException();
                        }))))
                .isInstanceOf(CancellationException.class);
        assertThat(film).hasContent("mine");
    }

    private static void draw(Consumer<Picture> out) {
        MemoryTable states = table("x y rho time");
        for (int time = 0; time < 3; time++) {
            int shift = time;
            addMesh(states, unitSquare(8, 8), (x, y) -> x + shift, time);
        }
        Plot.run(
                states,
                null,
                of().palette(Palette.INFERNO).width(300).height(260).build(),
                out,
                Monitor.SILENT);
    }
}
