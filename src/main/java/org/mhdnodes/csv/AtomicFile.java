package org.mhdnodes.csv;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.mhdnodes.core.Refusal;

/**
 * A file that appears whole or not at all. It is written beside its target, and takes the target's place on {@link
 * #commit}. Closed without that, it leaves the target as it was. Faults of the file system are refusals.
 */
public final class AtomicFile implements AutoCloseable {
    /** Writes a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
        } catch (IllegalStateException alreadyStopping) {
            // Whoever writes during the shutdown closes its own file.
        }
    }

    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicFile(Path target, Path draft, StandardOpenOption how) throws IOException {
        this.target = target;
        this.draft = draft;
        this.channel = FileChannel.open(draft, how, StandardOpenOption.WRITE);
        this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush(); // The channel stays open, to be forced to the disk.
            }
        };
    }

    /** Starts a file, and makes its folder if need be. */
    public static AtomicFile create(Path file) {
        if (Files.isDirectory(file)) {
            throw new Refusal("Cannot write " + file + ": it is a folder. Give the name of a file.");
        }
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                return new AtomicFile(file, file, StandardOpenOption.WRITE); // A pipe or device cannot be replaced.
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(
                    "mhd-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            Path folder = draft.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile started = new AtomicFile(target, draft, StandardOpenOption.CREATE_NEW);
            UNFINISHED.add(draft);
            return started;
        } catch (IOException fault) {
            throw FileFaults.writing(file, fault);
        }
    }

    /** Writes a whole file. */
    public static void write(Path file, Content content) {
        try (AtomicFile out = create(file)) {
            content.writeTo(out.stream());
            out.commit();
        } catch (IOException fault) {
            throw FileFaults.writing(file, fault);
        }
    }

    /** The buffered stream to write to. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts what was written in the target's place. */
    public void commit() {
        try {
            stream.flush();
            if (!draft.equals(target)) {
                channel.force(true);
                channel.close();
                keepPermissions();
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                UNFINISHED.remove(draft);
            }
        } catch (IOException fault) {
            throw FileFaults.writing(target, fault);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException fault) {
            throw FileFaults.writing(target, fault);
        } finally {
            if (UNFINISHED.remove(draft)) {
                discard(draft);
            }
        }
    }

    private void keepPermissions() {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        try {
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
        } catch (IOException unsupported) {
            // Memory sticks and network shares have no permissions to keep.
        }
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException stuck) {
            // The fault that led here matters more than a stray draft.
        }
    }
}
