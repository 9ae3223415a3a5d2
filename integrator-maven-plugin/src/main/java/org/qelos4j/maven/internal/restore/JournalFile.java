package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.file.Json;

/** A file of JSON lines that only grows, and that one process at a time may write. */
final class JournalFile implements AutoCloseable {
    private final Path path;
    private final boolean readOnly;
    private final @Nullable FileChannel channel;

    JournalFile(Path path, boolean readOnly) {
        this.path = path;
        this.readOnly = readOnly;
        try {
            if (readOnly) {
                channel = Files.exists(path) ? FileChannel.open(path) : null;
            } else {
                Files.createDirectories(path.toAbsolutePath().getParent());
                channel = FileChannel.open(
                        path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("open the journal", path, e);
        }
    }

    /** Locks the file, and gives each whole line and its place to the reader. A line that a kill cut short is dropped. */
    void load(BiConsumer<JsonNode, String> reader) {
        if (channel == null) {
            return;
        }
        try {
            if (!readOnly && !lock(channel)) {
                throw new GoalFailure("Another restore of this dump into this Qelos is running. It holds " + path);
            }
            InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            int number = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    number++;
                    String place = path + ", line " + number;
                    reader.accept(parse(line.toString(StandardCharsets.UTF_8), place), place);
                    line.reset();
                } else {
                    line.write(next);
                }
            }
            if (!readOnly) {
                channel.truncate(channel.size() - line.size());
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("read the journal", path, e);
        }
    }

    /** Adds a line. A durable one is on the disk, with all before it, when this returns. */
    void append(JsonNode line, boolean durable) {
        if (channel == null || readOnly) {
            return;
        }
        try {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            if (durable) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("write the journal", path, e);
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("close the journal", path, e);
        }
    }

    private static JsonNode parse(String line, String place) {
        try {
            return Json.parse(line, place);
        } catch (GoalFailure broken) {
            throw Journal.damaged(place);
        }
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }
}
