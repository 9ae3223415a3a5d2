package org.qelos4j.internal.identity;

import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Sha256;

/** The SHA-256 of a credential, which keys the caches so that they hold no token. */
record Digest(long first, long second, long third, long fourth) {
    private static final int BYTES = 32;

    // Both hold JDK types only, so a pooled thread never keeps a redeployed app's classes alive.
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(Sha256::create);
    private static final ThreadLocal<ByteBuffer> SCRATCH = ThreadLocal.withInitial(() -> ByteBuffer.allocate(1024));

    @SuppressWarnings({"deprecation", "ByteBufferBackingArray"}) // the text is ASCII, and the buffer is our own
    static Digest of(byte kind, String ascii, int start, int end) {
        MessageDigest sha = SHA_256.get();
        ByteBuffer scratch = SCRATCH.get();
        byte[] bytes = scratch.array();
        sha.update(kind);
        for (int at = start; at < end; at += bytes.length) {
            int length = Math.min(bytes.length, end - at);
            ascii.getBytes(at, at + length, bytes, 0);
            sha.update(bytes, 0, length);
        }
        try {
            sha.digest(bytes, 0, BYTES);
        } catch (DigestException e) {
            throw new IllegalStateException(e);
        }
        return new Digest(scratch.getLong(0), scratch.getLong(8), scratch.getLong(16), scratch.getLong(24));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Digest that
                && first == that.first
                && second == that.second
                && third == that.third
                && fourth == that.fourth;
    }

    @Override
    public int hashCode() {
        return (int) first;
    }
}
