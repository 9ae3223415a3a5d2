package org.qelos4j.internal.transport;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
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
        engine.setSSLParameters(parameters);
        received = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        unsent = ByteBuffer.allocate(engine.getSession().getPacketBufferSize()).flip();
        engine.beginHandshake();
    }

    @Override
    boolean write(ByteBuffer bytes) throws IOException {
        while (super.write(unsent)) {
            if (!canWrap(bytes)) {
                return !bytes.hasRemaining();
            }
            unsent.clear();
            try {
                if (engine.wrap(bytes, unsent).getStatus() != Status.OK) {
                    throw new EOFException("The TLS session has ended");
                }
            } finally {
                unsent.flip();
            }
        }
        return false;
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
            if (handshake() == HandshakeStatus.NEED_WRAP && !write(ByteBuffer.allocate(0))) {
                break;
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
