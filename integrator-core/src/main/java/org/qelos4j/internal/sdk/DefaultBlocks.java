package org.qelos4j.internal.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Block;
import org.qelos4j.sdk.Blocks;

/** The tenant's pieces of content. */
final class DefaultBlocks implements Blocks {
    private static final String PATH = "/api/blocks";

    private final Caller caller;

    DefaultBlocks(Caller caller) {
        this.caller = caller;
    }

    private static String path(String id) {
        return PATH + "/" + Calls.segment("block id", id);
    }

    @Override
    public List<Block> list() {
        return caller.many(Calls.get(PATH), Block::fromMap);
    }

    @Override
    public Optional<Block> find(String id) {
        return Calls.ifFound(() -> caller.one(Calls.get(path(id)), Block::fromMap));
    }

    @Override
    public Block create(Map<String, ?> fields) {
        return caller.one(Calls.withJson("POST", PATH, fields), Block::fromMap);
    }

    @Override
    public Block update(String id, Map<String, ?> changes) {
        return caller.one(Calls.withJson("PUT", path(id), changes), Block::fromMap);
    }

    @Override
    public void remove(String id) {
        caller.perform(Call.of("DELETE", path(id)));
    }
}
