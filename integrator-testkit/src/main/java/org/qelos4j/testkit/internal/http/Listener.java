package org.qelos4j.testkit.internal.http;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A loopback HTTP server that can stop listening and come back on the same port. */
public final class Listener implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    private static final int BACKLOG = 4096;

    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fake-qelos");
        thread.setDaemon(true);
        return thread;
    });
    private final HttpHandler handler;
    private final int port;
    private @Nullable HttpServer server;
    private @Nullable Socket portKeeper;

    public Listener(int port, HttpHandler handler) {
        ServerSettings.apply();
        this.handler = handler;
        this.server = listen(port, handler, threads);
        this.port = server.getAddress().getPort();
    }

    static InetSocketAddress address(int port) throws UnknownHostException {
        return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    private static HttpServer listen(int port, HttpHandler handler, ExecutorService threads) {
        try {
            HttpServer server = HttpServer.create(address(port), BACKLOG);
            server.createContext("/", handler);
            server.setExecutor(threads);
            server.start();
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "FakeQelos cannot listen on " + HOST + ":" + port + ": " + e.getMessage(), e);
        }
    }

    public int port() {
        return port;
    }

    public synchronized void refuse() {
        if (server == null) {
            return;
        }
        stop();
        // A bound socket that does not listen refuses connections, and keeps the port from being given away.
        try {
            portKeeper = new Socket();
            portKeeper.setReuseAddress(true);
            portKeeper.bind(address(port));
        } catch (IOException e) {
            // Some systems will not rebind so soon. Connections are refused all the same.
            stop();
        }
    }

    public synchronized void accept() {
        if (threads.isShutdown()) {
            throw new IllegalStateException("This FakeQelos is closed");
        }
        if (server == null) {
            stop();
            server = listen(port, handler, threads);
        }
    }

    @Override
    public synchronized void close() {
        stop();
        threads.shutdownNow();
    }

    private void stop() {
        if (server != null) {
            server.stop(0);
            server = null;
        }
        if (portKeeper != null) {
            try {
                portKeeper.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            portKeeper = null;
        }
    }
}
