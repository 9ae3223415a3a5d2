package org.qelos4j.internal.transport;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** TLS over a socket that never blocks. The certificate and host name are checked as the JDK's client checks them. */
final class TlsWire extends Wire {
    private final SSLEngine engine;
    private final ByteBuffer received;
    private final ByteBuffer unsent;

    TlsWire(SocketChannel channel, SSLContext context, String host, int port) throws SSLException {
        super(channel);
        engine = context.createSSLEngine(host, port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        if (host.matches("[^.:]+")) {
            // By itself, the engine tells the server only a name with a dot in it.
            parameters.setServerNames(List.of(new SNIHostName(host)));
        }
        engine.setSSLParameters(parameters);
        received = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        // The engine wants room for a whole record, even to put a short one behind those that wait.
        unsent = ByteBuffer.allocate(3 * engine.getSession().getPacketBufferSize())
                .flip();
        engine.beginHandshake();
    }

    @Override
    boolean write(ByteBuffer bytes) throws IOException {
        while (super.write(unsent)) {
            if (!canWrap(bytes)) {
                return !bytes.hasRemaining();
            }
            wrap(bytes);
        }
        return false;
    }

    private void wrap(ByteBuffer bytes) throws IOException {
        try {
            if (engine.wrap(bytes, unsent.compact()).getStatus() != Status.OK) {
                throw new EOFException("The TLS session takes no more");
            }
        } finally {
            unsent.flip();
        }
    }

    @Override
    boolean needsRoomFor(ByteBuffer bytes) {
        return unsent.hasRemaining() || canWrap(bytes);
    }

    private boolean canWrap(ByteBuffer bytes) {
        HandshakeStatus handshake = handshake();
        return handshake == HandshakeStatus.NEED_WRAP
                || (handshake == HandshakeStatus.NOT_HANDSHAKING && bytes.hasRemaining());
    }

    private HandshakeStatus handshake() {
        for (Runnable task = engine.getDelegatedTask(); task != null; task = engine.getDelegatedTask()) {
            task.run();
        }
        return engine.getHandshakeStatus();
    }

    @Override
    @Nullable
    ByteBuffer read() throws IOException {
        ByteBuffer plain = ByteBuffer.allocate(engine.getSession().getApplicationBufferSize());
        while (plain.position() == 0) {
            // The next write sends it. Waiting for room here would miss a server that has stopped reading.
            while (handshake() == HandshakeStatus.NEED_WRAP) {
                wrap(ByteBuffer.allocate(0));
            }
            Status status = engine.unwrap(received.flip(), plain).getStatus();
            received.compact();
            if (status == Status.CLOSED) {
                return null;
            } else if (status == Status.BUFFER_OVERFLOW
                    || (status == Status.BUFFER_UNDERFLOW && !received.hasRemaining())) {
                throw new SSLException("A TLS record is too large");
            } else if (status == Status.BUFFER_UNDERFLOW) {
                int count = channel.read(received);
                if (count < 0) {
                    // Without TLS's own end, a reply that runs until the connection closes may have been cut short.
                    throw new EOFException("The connection closed inside the TLS session");
                } else if (count == 0) {
                    break;
                }
            }
        }
        return plain.flip();
    }
}
