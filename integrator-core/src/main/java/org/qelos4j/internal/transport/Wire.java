package org.qelos4j.internal.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** A socket that never blocks. {@link TlsWire} is the same with TLS. */
class Wire {
    static final int READ_BYTES = 16 * 1024;

    final SocketChannel channel;

    Wire(SocketChannel channel) {
        this.channel = channel;
    }

    /** Sends what there is room for. True once all of it has left. */
    boolean write(ByteBuffer bytes) throws IOException {
        channel.write(bytes);
        return !bytes.hasRemaining();
    }

    /** Whether it takes only room in the socket to get on with these bytes. */
    boolean needsRoomFor(ByteBuffer bytes) {
        return bytes.hasRemaining();
    }

    /** What has come, which may be nothing. Null at the end. */
    @Nullable
    ByteBuffer read() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(READ_BYTES);
        return channel.read(bytes) < 0 ? null : bytes.flip();
    }
}
