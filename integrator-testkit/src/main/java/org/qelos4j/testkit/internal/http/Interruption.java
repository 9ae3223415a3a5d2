package org.qelos4j.testkit.internal.http;

import java.io.IOException;

/** Something that happens at a set point of a reply: it may wait, or throw to break the connection. */
@FunctionalInterface
public interface Interruption {
    Interruption NONE = () -> {};

    void happen() throws IOException;

    default Interruption then(Interruption next) {
        return () -> {
            happen();
            next.happen();
        };
    }
}
