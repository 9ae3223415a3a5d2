package org.qelos4j.redis;

import java.time.Clock;
import org.qelos4j.internal.store.MemoryStore;

class MemoryStoreIT extends StoreContract {
    private final MemoryStore memory = new MemoryStore(Clock.systemUTC());

    @Override
    Stores.Member join() {
        return new Stores.Member(memory);
    }
}
