package org.qelos4j.sdk;

import java.util.Optional;
import org.qelos4j.model.TokenPair;

/**
 * An SDK with connections and a credential of its own, from {@link QelosSdk#builder()}. Make one and share it.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface StandaloneSdk extends QelosSdk, AutoCloseable {
    /** The pair that it acts with now, if it acts with one. */
    Optional<TokenPair> tokens();

    /** Lets go of its threads and connections. Later calls fail. It signs nobody out. */
    @Override
    void close();
}
