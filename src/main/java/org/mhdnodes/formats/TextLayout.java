package org.mhdnodes.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Values;

/** What the text files of Athena++, MPI-AMRVAC and others say beyond their columns. */
final class TextLayout {
    private static final int TAIL_BYTES = 100;
    private static final Pattern LAST_TWO_NUMBERS = Pattern.compile("(\\d\\.\\d+[eE][-+]\\d\\d)\\s+-?([\\d.eE+-]*)\\z");

    private TextLayout() {}

    static StateFile read(Path path, CsvTable table, Monitor monitor) {
        StateFile file = new StateFile(path, table);
        String title = String.join("\n", table.title());
        Coordinates.nameRadial(file, !table.sizeAndTime().isEmpty());
        if (!table.sizeAndTime().isEmpty()) {
            readAmrvac(file, table.sizeAndTime(), monitor);
        } else if (title.contains("Athena++") && !title.contains("history")) {
            readAthena(file, monitor);
        }
        if (file.has("x") || file.simulated) {
            file.readTitle(title);
        }
        if (file.has("x") && file.has("rho")) {
            file.matching("z|x3v?|points[:_]2").ifPresent(z -> requireFlat(file, z, monitor));
        }
        return file;
    }

    /** These codes write every number with the same width, so a last one that is shorter was cut. */
    static void requireWholeLastNumber(StateFile file) {
        try (InputStream in = Files.newInputStream(file.path)) {
            in.skipNBytes(Math.max(0, Files.size(file.path) - TAIL_BYTES));
            Matcher last = LAST_TWO_NUMBERS.matcher(new String(in.readNBytes(TAIL_BYTES), StandardCharsets.ISO_8859_1));
            if (last.find()
                    && !last.group(2).isEmpty()
                    && last.group(2).length() < last.group(1).length()) {
                throw file.refusal("it is cut off in its last number");
            }
        } catch (IOException fault) {
            throw FileFaults.reading(file.path, fault);
        }
    }

    /** The columns i, j and k number a block's cells, from 0 only if its ghost cells are written too. */
    private static void readAthena(StateFile file, Monitor monitor) {
        file.simulated = true;
        try (Cursor row = file.rows.rows()) {
            if (file.has("i") && row.next() && file.get("i").number(row) == 0) {
                monitor.warn("The file " + file.name() + " holds Athena++'s ghost cells, which are read as part of the"
                        + " domain. Write it with ghost_zones = false, or filter them out.");
            }
        }
        Stream.of("i", "j", "k").forEach(file::remove);
    }

    private static void readAmrvac(StateFile file, List<Double> sizeAndTime, Monitor monitor) {
        file.simulated = true;
        List<Double> counts = sizeAndTime.subList(0, sizeAndTime.size() - 1);
        double cells = counts.stream().skip(1).reduce(1.0, (a, b) -> a * b);
        // Older releases give the total first, and then the cells along each direction.
        if (counts.size() <= (file.has("y") ? 2 : 1) || cells != counts.get(0)) {
            cells *= counts.get(0);
        }
        AtomicLong rows = new AtomicLong();
        file.rows.forEachRow(monitor, row -> rows.incrementAndGet());
        if (rows.get() != cells) {
            throw file.refusal(
                    "it is cut off, or its header is wrong. That gives " + (long) cells + " cells, but it has " + rows);
        }
        file.offer("time", sizeAndTime.get(counts.size()));
        if (file.has("psi")) {
            file.rename("psi", "psi_amrvac"); // It is scaled otherwise than ours.
        }
    }

    /** In three dimensions the first cell's x and y come again at another z. A variable called z does not do that. */
    private static void requireFlat(StateFile file, String z, Monitor monitor) {
        if (!Run.columns(file.rows.columns()).isEmpty() || file.get(z).type() == Column.Type.TEXT) {
            return;
        }
        List<Values> place = Stream.of("x", "y", "time").map(file::get).toList();
        try (Cursor row = file.rows.rows()) {
            if (!row.next()) {
                return;
            }
            List<String> first = place.stream().map(values -> values.text(row)).toList();
            double depth = file.get(z).number(row);
            while (row.next()) {
                monitor.checkCancelled();
                if (place.get(0).text(row).equals(first.get(0))
                        && place.stream().map(one -> one.text(row)).toList().equals(first)
                        && file.get(z).number(row) != depth) {
                    throw file.refusal("its mesh is 3-D, or lies along z: it has cells at several values of " + z
                            + ". Write a slice in the plane of x and y");
                }
            }
        }
    }
}
