package org.qelos4j.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The start of a request's body, kept as it is read. */
public final class BodyCopy {
    public static final int LIMIT = 8 * 1024;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream(0);

    InputStream watch(InputStream body) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = body.read(bytes, offset, length);
                if (count > 0) {
                    kept.write(bytes, offset, Math.min(count, LIMIT - kept.size()));
                }
                return count;
            }
        };
    }

    public String text() {
        return kept.toString(UTF_8);
    }
}
