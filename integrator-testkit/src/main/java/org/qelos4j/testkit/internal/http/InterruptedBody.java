package org.qelos4j.testkit.internal.http;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A reply's body that is interrupted halfway through its first write. */
final class InterruptedBody extends OutputStream {
    private final OutputStream out;
    private @Nullable Interruption pending;
    private boolean broken;

    InterruptedBody(OutputStream out, @Nullable Interruption interruption) {
        this.out = out;
        this.pending = interruption;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        checkIntact();
        Interruption interruption = pending;
        int sent = 0;
        if (interruption != null && length > 0) {
            pending = null;
            sent = length / 2;
            out.write(bytes, offset, sent);
            out.flush();
            broken = true;
            interruption.happen();
            broken = false;
        }
        out.write(bytes, offset + sent, length - sent);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Only flushes: a handler that throws inside try-with-resources must not leave a reply that looks complete. */
    @Override
    public void close() throws IOException {
        flush();
    }

    void checkIntact() throws IOException {
        if (broken) {
            throw new IOException("The body was broken on purpose");
        }
    }
}
