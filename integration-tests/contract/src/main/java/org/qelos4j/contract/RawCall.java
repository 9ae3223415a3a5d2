package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;

/** One request on a bare socket, for what HTTP clients refuse to send, and for many at once without threads. */
final class RawCall implements AutoCloseable {
    private final Socket socket;
    private final StringBuilder received = new StringBuilder();

    /** Sends the request's head. Each character is one byte. */
    RawCall(App app, String method, String path, String... headers) {
        StringBuilder head = new StringBuilder(method + " " + app.path(path) + " HTTP/1.1\r\n");
        addUnlessGiven(head, headers, "Host: ", "127.0.0.1:" + app.port());
        addUnlessGiven(head, headers, "Connection: ", "close");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        try {
            socket = new Socket(InetAddress.getLoopbackAddress(), app.port());
            socket.setSoTimeout((int) Await.PATIENCE.toMillis());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        send(head + "\r\n");
    }

    private static void addUnlessGiven(StringBuilder head, String[] given, String name, String value) {
        if (Arrays.stream(given).noneMatch(header -> header.startsWith(name))) {
            head.append(name).append(value).append("\r\n");
        }
    }

    void send(String bytes) {
        try {
            socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads until this text has come, and returns all that has. */
    String readUntil(String text) {
        while (received.indexOf(text) < 0) {
            if (!readMore()) {
                throw new UncheckedIOException(new EOFException("No \"" + text.strip() + "\" in: " + received));
            }
        }
        return received.toString();
    }

    /** The whole reply, with its head and any chunk sizes. */
    String readAll() {
        boolean open = true;
        while (open) {
            open = readMore();
        }
        return received.toString();
    }

    int status() {
        return Integer.parseInt(readUntil("\r\n").split(" ", 3)[1].strip());
    }

    List<String> headers(String name) {
        return readUntil("\r\n\r\n")
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }

    List<SetCookie> cookies() {
        return SetCookie.parse(headers("Set-Cookie"));
    }

    private boolean readMore() {
        byte[] buffer = new byte[8192];
        try {
            int count = socket.getInputStream().read(buffer);
            received.append(new String(buffer, 0, Math.max(count, 0), ISO_8859_1));
            return count >= 0;
        } catch (IOException e) {
            throw new UncheckedIOException("After: " + received, e);
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
