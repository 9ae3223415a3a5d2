package org.qelos4j.spring.internal.flow;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** A response that asks before any of its body goes out, and that cannot be flushed until it is released. */
abstract class HeldResponse extends HttpServletResponseWrapper {
    HeldResponse(HttpServletResponse response) {
        super(response);
    }

    /** Whether it is known that everything may go out. */
    abstract boolean isReleased();

    /** Asked before each write. False drops the bytes. */
    abstract boolean mayWrite() throws IOException;

    @Override
    public void flushBuffer() throws IOException {
        if (isReleased()) {
            super.flushBuffer();
        }
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return isReleased() ? super.getOutputStream() : new HeldStream(super.getOutputStream());
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        return isReleased() ? super.getWriter() : new PrintWriter(new HeldWriter(super.getWriter()));
    }

    private final class HeldStream extends ServletOutputStream {
        private final ServletOutputStream out;

        HeldStream(ServletOutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            if (mayWrite()) {
                out.write(value);
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length > 0 && mayWrite()) {
                out.write(bytes, offset, length);
            }
        }

        @Override
        public void flush() throws IOException {
            if (isReleased()) {
                out.flush();
            }
        }

        @Override
        public void close() throws IOException {
            if (isReleased()) {
                out.close();
            }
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

    private final class HeldWriter extends Writer {
        private final PrintWriter out;

        HeldWriter(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            if (length > 0 && mayWrite()) {
                out.write(text, offset, length);
            }
        }

        @Override
        public void flush() throws IOException {
            // checkError flushes, and is the only way to learn of a failure.
            if (isReleased() && out.checkError()) {
                throw new IOException("The response could not be written");
            }
        }

        @Override
        public void close() {
            if (isReleased()) {
                out.close();
            }
        }
    }
}
