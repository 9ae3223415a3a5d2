package org.qelos4j.spring.internal.flow;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A plain stream as a request's body. */
final class BlockingBody extends ServletInputStream {
    private final InputStream in;
    private boolean finished;

    BlockingBody(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return noteEnd(in.read());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return noteEnd(in.read(buffer, offset, length));
    }

    private int noteEnd(int result) {
        finished = result < 0;
        return result;
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("This body can only be read by blocking");
    }
}
