package org.qelos4j.servlet.internal;

import java.io.PrintWriter;

/** Runs an action before every operation that may commit the response. */
final class WatchedWriter extends PrintWriter {
    private final PrintWriter writer;
    private final Runnable before;

    WatchedWriter(PrintWriter writer, Runnable before) {
        super(writer);
        this.writer = writer;
        this.before = before;
    }

    @SuppressWarnings("ReferenceEquality") // a reset or an include can swap the writer
    boolean watches(PrintWriter other) {
        return writer == other;
    }

    @Override
    public void write(int c) {
        before.run();
        writer.write(c);
    }

    @Override
    public void write(char[] text, int offset, int length) {
        before.run();
        writer.write(text, offset, length);
    }

    @Override
    public void write(String text, int offset, int length) {
        before.run();
        writer.write(text, offset, length);
    }

    @Override
    public void println() {
        before.run();
        writer.println();
    }

    @Override
    public void flush() {
        before.run();
        writer.flush();
    }

    @Override
    public void close() {
        before.run();
        writer.close();
    }

    @Override
    public boolean checkError() {
        before.run();
        return writer.checkError();
    }
}
