package org.mhdnodes.checkpoint;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Recorder;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/**
 * The snapshots and history rows that a run has put out, so that a resumed run can put them out again. It only grows, and
 * a checkpoint vouches for its first so many bytes.
 *
 * <p>It is written through streams, because a channel closes when its thread is interrupted, which is how KNIME cancels.
 * All of them share one descriptor, because closing any other would give up the lock.
 */
final class Journal implements Closeable {
    private static final int SNAPSHOT = 'S';
    private static final int HISTORY = 'H';
    private static final int SNAPSHOT_WITH_EXTRAS = 'E';
    private static final int HISTORY_WITH_FURTHER = 'F';

    /** The length and checksum of a journal at one moment. */
    record Mark(long length, int checksum) {}

    private final FileClaim claim;
    private final RandomAccessFile file;
    private final Checksum checksum = new CRC32C();
    private final DataOutputStream out;

    Journal(FileClaim claim) throws IOException {
        this.claim = claim;
        file = claim.file();
        out = new DataOutputStream(
                new BufferedOutputStream(new CheckedOutputStream(new FileOutputStream(file.getFD()), checksum)));
    }

    /** Whether the journal begins with the bytes that it had at the mark. */
    boolean reaches(Mark mark) throws IOException {
        checksum.reset();
        return BinaryForm.sum(fromStart(), mark.length(), checksum) && (int) checksum.getValue() == mark.checksum();
    }

    /** Drops all that came after a mark that it {@link #reaches}, and hands the rest to a recorder. */
    void replay(Mark mark, Snapshot like, Recorder recorder) throws IOException {
        file.setLength(mark.length());
        DataInputStream in = new DataInputStream(new BufferedInputStream(fromStart()));
        for (int kind = in.read(); kind >= 0; kind = in.read()) {
            switch (kind) {
                case HISTORY, HISTORY_WITH_FURTHER -> replayHistory(kind, in, recorder);
                case SNAPSHOT -> recorder.snapshot(readSnapshot(List.of(), in, like));
                case SNAPSHOT_WITH_EXTRAS -> recorder.snapshot(readSnapshot(BinaryForm.readNames(in), in, like));
                default -> throw new IOException("its journal holds a record of an unknown kind");
            }
        }
    }

    void copyTo(Path path) throws IOException {
        try (FileOutputStream copy = new FileOutputStream(path.toFile())) {
            fromStart().transferTo(copy);
        }
    }

    void clear() throws IOException {
        file.setLength(0);
        checksum.reset();
    }

    void add(Progress progress, Totals totals, double[] further) throws IOException {
        out.write(further.length == 0 ? HISTORY : HISTORY_WITH_FURTHER);
        BinaryForm.write(progress, out);
        BinaryForm.write(totals, out);
        if (further.length > 0) {
            out.writeInt(further.length);
            BinaryForm.write(further, out);
        }
    }

    void add(Snapshot state) throws IOException {
        out.write(state.extras().isEmpty() ? SNAPSHOT : SNAPSHOT_WITH_EXTRAS);
        if (!state.extras().isEmpty()) {
            BinaryForm.write(state.extras(), out);
        }
        out.writeDouble(state.time());
        int nx = state.grid().nx();
        int columns = Variable.ALL.size() + state.extras().size();
        BinaryForm.writeCells(
                state.grid().cells(),
                columns,
                (first, values) -> {
                    for (int cell = first; values.hasRemaining(); cell++) {
                        for (int column = 0; column < columns; column++) {
                            values.put(BinaryForm.value(state, column, cell % nx, cell / nx));
                        }
                    }
                },
                out);
    }

    /** Puts all that was added on the disk. */
    Mark sync() throws IOException {
        out.flush();
        file.getFD().sync();
        return new Mark(file.length(), (int) checksum.getValue());
    }

    @Override
    public void close() throws IOException {
        claim.close();
    }

    private InputStream fromStart() throws IOException {
        file.seek(0);
        return new FileInputStream(file.getFD());
    }

    private static void replayHistory(int kind, DataInputStream in, Recorder recorder) throws IOException {
        Progress progress = BinaryForm.readProgress(in);
        Totals totals = BinaryForm.readTotals(in);
        double[] further = BinaryForm.readNumbers(kind == HISTORY ? 0 : in.readInt(), in);
        if (recorder instanceof HistoryRecorder whole) {
            whole.history(progress, totals, further);
        } else {
            recorder.history(progress, totals);
        }
    }

    private static State readSnapshot(List<String> extras, DataInputStream in, Snapshot like) throws IOException {
        State state = new State(
                like.grid(), in.readDouble(), like.gamma(), like.boundaries(), like.problem(), extras, like.formulas());
        List<double[]> columns = Stream.concat(
                        Variable.ALL.stream().map(state::values),
                        IntStream.range(0, extras.size()).mapToObj(state::extraValues))
                .toList();
        BinaryForm.readCells(
                like.grid().cells(),
                columns.size(),
                (first, values) -> {
                    for (int cell = first; values.hasRemaining(); cell++) {
                        for (double[] column : columns) {
                            column[cell] = values.get();
                        }
                    }
                },
                in);
        return state;
    }
}
