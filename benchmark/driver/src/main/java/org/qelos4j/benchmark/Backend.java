package org.qelos4j.benchmark;

import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** The stand-in, keeping connections open as an ingress would, and one user with two workspaces. */
final class Backend implements AutoCloseable {
    final FakeQelos qelos = FakeQelos.builder().keepAlive(true).start();
    final FakeUser user = qelos.addUser("ada@example.test", "editor")
            .memberOf("Harbour Books", "member")
            .activeIn("Acme", "admin");

    @Override
    public void close() {
        qelos.close();
    }
}
