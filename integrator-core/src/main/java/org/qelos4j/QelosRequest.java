package org.qelos4j;

import java.util.Optional;

/** A request as a resolver or hook sees it, in any framework. It is valid only during that call. */
public interface QelosRequest {
    String method();

    /** The path below the app's root, decoded once. */
    String path();

    /** The host name, in lower case and without a port. */
    String host();

    /** The first value of a header. */
    Optional<String> header(String name);

    Optional<String> cookie(String name);

    /** The first value in the query string, decoded. The body is never read. */
    Optional<String> queryParameter(String name);
}
