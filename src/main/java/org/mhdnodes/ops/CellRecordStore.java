package org.mhdnodes.ops;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that are appended in one order and read back in any other. The first are held on the heap, up to a limit, and
 * the rest in a temporary file.
 */
final class CellRecordStore implements AutoCloseable {
    private final NavigableMap<Long, double[]> held = new TreeMap<>();
    private final long mostHeld;
    private @Nullable FileChannel file;
    private long size;
    private long sizeHeld;

    CellRecordStore(long heapBytes) {
        this.mostHeld = heapBytes / Double.BYTES;
    }

    /** The position of the next number. */
    long size() {
        return size;
    }

    /** Takes some whole records, and may keep the array. */
    void append(double[] records) {
        if (size + records.length <= mostHeld) {
            held.put(size, records);
            sizeHeld += records.length;
        } else {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * records.length);
            bytes.asDoubleBuffer().put(records);
            try {
                while (bytes.hasRemaining()) {
                    file().write(bytes);
                }
            } catch (IOException fault) {
                throw failure(fault);
            }
        }
        size += records.length;
    }

    /** Fills a record with the numbers from a position on. */
    void read(long position, double[] record) {
        if (position < sizeHeld) {
            Map.Entry<Long, double[]> block = Objects.requireNonNull(held.floorEntry(position));
            System.arraycopy(block.getValue(), (int) (position - block.getKey()), record, 0, record.length);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * record.length);
        try {
            while (bytes.hasRemaining()) {
                if (file().read(bytes, Double.BYTES * (position - sizeHeld) + bytes.position()) < 0) {
                    throw new EOFException("it is cut short");
                }
            }
        } catch (IOException fault) {
            throw failure(fault);
        }
        bytes.flip().asDoubleBuffer().get(record);
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("mhd", ".cells"), READ, WRITE, DELETE_ON_CLOSE);
        }
        return file;
    }

    private static UncheckedIOException failure(IOException fault) {
        return new UncheckedIOException(
                "The table is too large for the memory, and a temporary file in "
                        + System.getProperty("java.io.tmpdir") + " cannot hold the rest: " + fault.getMessage()
                        + ". Make room there, or keep fewer snapshots.",
                fault);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException fault) {
            throw failure(fault);
        }
    }
}
