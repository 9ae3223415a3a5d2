package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;

/** Runs an action before every operation that may commit the response. */
final class WatchedOutputStream extends ServletOutputStream {
    private final ServletOutputStream out;
    private final Runnable before;

    WatchedOutputStream(ServletOutputStream out, Runnable before) {
        this.out = out;
        this.before = before;
    }

    @SuppressWarnings("ReferenceEquality") // a reset or an include can swap the stream
    boolean watches(ServletOutputStream stream) {
        return out == stream;
    }

    @Override
    public void write(int b) throws IOException {
        before.run();
        out.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        before.run();
        out.write(bytes, offset, length);
    }

    /** The inherited {@code print} takes Latin-1 only, while a container's may use the response's charset. */
    @Override
    public void print(String text) throws IOException {
        before.run();
        out.print(text);
    }

    @Override
    public void flush() throws IOException {
        before.run();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        before.run();
        out.close();
    }

    @Override
    public boolean isReady() {
        return out.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        out.setWriteListener(listener);
    }
}
