package org.qelos4j.contract;

import java.util.ArrayList;
import java.util.List;

/** Requests that are all in flight at once, each on its own connection. */
final class Crowd implements AutoCloseable {
    final List<RawCall> calls = new ArrayList<>();
    private final App app;

    Crowd(App app) {
        this.app = app;
    }

    void get(String path, String cookies) {
        calls.add(new RawCall(app, "GET", path, "Cookie: " + cookies));
    }

    /** Returns once a later request has been answered, by when the app has taken up the earlier ones. */
    void awaitTakenUp() {
        app.awaitReady();
    }

    @Override
    public void close() {
        calls.forEach(RawCall::close);
    }
}
