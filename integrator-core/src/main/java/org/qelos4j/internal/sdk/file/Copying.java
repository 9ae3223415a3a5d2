package org.qelos4j.internal.sdk.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads some bytes and then a stream, and writes on all that it reads. So a file can be checked while it is sent. */
final class Copying extends InputStream {
    private final ByteArrayInputStream start;
    private final InputStream rest;
    private final OutputStream copy;

    Copying(byte[] start, InputStream rest, OutputStream copy) {
        this.start = new ByteArrayInputStream(start);
        this.rest = rest;
        this.copy = copy;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = (start.available() > 0 ? start : rest).read(bytes, offset, length);
        if (count > 0) {
            copy.write(bytes, offset, count);
        }
        return count;
    }
}
