package org.qelos4j.internal.transport;

import java.io.EOFException;
import java.net.ProtocolException;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one HTTP/1.1 reply from bytes that come in any pieces. Its errors quote nothing, as a header may be a cookie. */
final class ReplyParser {
    private static final int MAX_HEAD_BYTES = 256 * 1024;
    private static final Pattern STATUS_LINE = Pattern.compile("HTTP/1\\.[01] ([1-5]\\d\\d)( .*)?", Pattern.DOTALL);
    private static final Pattern HEADER = Pattern.compile("([\\w!#$%&'*+.^`|~-]+):([^\\r\\x00]*)");
    private static final Pattern CHUNK_SIZE = Pattern.compile("(\\p{XDigit}{1,15})\\s*(;.*)?");

    private enum Next {
        STATUS,
        HEADER,
        CHUNK_SIZE,
        CHUNK_END,
        BYTES,
        BYTES_UNTIL_CLOSE,
        NOTHING
    }

    private final boolean headRequest;
    private final StringBuilder line = new StringBuilder();
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Next next = Next.STATUS;
    private int status;
    private int lineBytes;
    private boolean chunked;
    private long left;

    ReplyParser(boolean headRequest) {
        this.headRequest = headRequest;
    }

    boolean hasHead() {
        return next != Next.STATUS && next != Next.HEADER;
    }

    boolean isComplete() {
        return next == Next.NOTHING;
    }

    int status() {
        return status;
    }

    HttpHeaders headers() {
        return HttpHeaders.of(headers, (name, value) -> true);
    }

    /** Adds the parts of these bytes that are body. */
    void read(ByteBuffer bytes, List<ByteBuffer> body) throws ProtocolException {
        while (bytes.hasRemaining() && !isComplete()) {
            if (next == Next.BYTES || next == Next.BYTES_UNTIL_CLOSE) {
                body.add(take(bytes));
            } else {
                readText((char) (bytes.get() & 0xff));
            }
        }
    }

    void connectionClosed() throws EOFException {
        if (next != Next.BYTES_UNTIL_CLOSE) {
            throw new EOFException("The connection closed before the reply's end");
        }
        next = Next.NOTHING;
    }

    private ByteBuffer take(ByteBuffer bytes) {
        int count = (int) Math.min(left, bytes.remaining());
        ByteBuffer part = bytes.slice(bytes.position(), count);
        bytes.position(bytes.position() + count);
        left -= count;
        if (left == 0) {
            next = chunked ? Next.CHUNK_END : Next.NOTHING;
        }
        lineBytes = 0;
        return part;
    }

    private void readText(char character) throws ProtocolException {
        if (++lineBytes > MAX_HEAD_BYTES) {
            throw malformed();
        }
        if (character != '\n') {
            line.append(character);
            return;
        }
        String text = line.toString().stripTrailing();
        line.setLength(0);
        switch (next) {
            case STATUS -> {
                status = Integer.parseInt(match(STATUS_LINE, text).group(1));
                headers.clear();
                next = Next.HEADER;
            }
            case HEADER -> readHeader(text);
            case CHUNK_SIZE -> expect(Long.parseLong(match(CHUNK_SIZE, text).group(1), 16));
            default -> {
                if (!text.isEmpty()) {
                    throw malformed();
                }
                next = Next.CHUNK_SIZE;
            }
        }
    }

    private void readHeader(String text) throws ProtocolException {
        if (!text.isEmpty()) {
            Matcher header = match(HEADER, text);
            headers.computeIfAbsent(header.group(1), name -> new ArrayList<>())
                    .add(header.group(2).strip());
        } else if (status < 200) {
            next = Next.STATUS;
        } else if (headRequest || status == 204 || status == 304) {
            next = Next.NOTHING;
        } else {
            beginBody();
        }
    }

    private void beginBody() throws ProtocolException {
        String coding = String.join(",", headers.getOrDefault("Transfer-Encoding", List.of()));
        String length = String.join(",", headers.getOrDefault("Content-Length", List.of()));
        if (coding.equalsIgnoreCase("chunked") && length.isEmpty()) {
            chunked = true;
            next = Next.CHUNK_SIZE;
        } else if (coding.isEmpty() && length.matches("\\d{1,18}")) {
            expect(Long.parseLong(length));
        } else if (coding.isEmpty() && length.isEmpty()) {
            left = Long.MAX_VALUE;
            next = Next.BYTES_UNTIL_CLOSE;
        } else {
            throw malformed();
        }
    }

    /** Trailers are left unread, since the connection is not used again. */
    private void expect(long bytes) {
        left = bytes;
        next = bytes == 0 ? Next.NOTHING : Next.BYTES;
    }

    private static Matcher match(Pattern pattern, String text) throws ProtocolException {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw malformed();
        }
        return matcher;
    }

    private static ProtocolException malformed() {
        return new ProtocolException("The reply is not HTTP");
    }
}
