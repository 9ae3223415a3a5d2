package org.qelos4j.maven.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.UUID;
import org.qelos4j.maven.internal.GoalFailure;

/** Replaces a file in one step, so that a reader or a crash finds the old content or the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Leaves a file that has this content alone, so that nothing is rebuilt for it. */
    public static void write(Path file, byte[] content) {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            if (Files.isRegularFile(file) && Arrays.equals(content, Files.readAllBytes(file))) {
                return;
            }
            Files.createDirectories(draft.toAbsolutePath().getParent());
            try {
                writeThrough(draft, content);
                move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("write", file, e);
        }
    }

    /** Puts a finished file in place, with the permissions of the one that it replaces. */
    public static void move(Path draft, Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        if (Files.isRegularFile(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void writeThrough(Path draft, byte[] content) throws IOException {
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
            out.force(false);
        }
    }
}
