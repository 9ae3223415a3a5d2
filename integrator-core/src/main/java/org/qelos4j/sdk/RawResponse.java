package org.qelos4j.sdk;

import java.util.Optional;

/**
 * A successful reply to a {@link RawRequest}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface RawResponse {
    int status();

    /** The first value of a header, in any letter case. {@code Set-Cookie} is the SDK's own, and is never given. */
    Optional<String> header(String name);

    /** A copy of the body. */
    byte[] bytes();

    /** The body, read as UTF-8. */
    String text();
}
