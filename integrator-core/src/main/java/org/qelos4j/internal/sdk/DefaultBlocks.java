package org.qelos4j.internal.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Block;
import org.qelos4j.sdk.Blocks;
import org.qelos4j.sdk.QelosArgumentException;

/** The tenant's pieces of content. */
final class DefaultBlocks implements Blocks {
    private static final String PATH = "/api/blocks";
    private static final List<String> FIELDS = List.of("name", "description", "content", "contentType");

    private final Caller caller;

    DefaultBlocks(Caller caller) {
        this.caller = caller;
    }

    private static String path(String id) {
        return PATH + "/" + Lookups.id("block", id);
    }

    @Override
    public List<Block> list() {
        // Qelos stops at 30 unless told otherwise, and fails on an offset.
        return caller.many(Calls.get(PATH + "?limit=" + Integer.MAX_VALUE), Block::fromMap);
    }

    @Override
    public Optional<Block> find(String id) {
        return Calls.ifFound(() -> caller.blocking(deadline -> {
            Call call = Calls.get(path(id));
            return Calls.one(call, Lookups.object(caller, call, deadline), Block::fromMap);
        }));
    }

    @Override
    public Block create(Map<String, ?> fields) {
        Map<String, @Nullable Object> body = Fields.withoutBookkeeping(fields);
        body.values().removeIf(value -> value == null);
        Fields.text("A block's name", body.get("name"));
        return write("POST", PATH, body);
    }

    @Override
    public Block update(String id, Map<String, ?> changes) {
        Map<String, @Nullable Object> body = Fields.withoutBookkeeping(changes);
        if (body.containsKey("name")) {
            Fields.text("A block's name", body.get("name"));
        }
        return write("PUT", path(id), body);
    }

    private Block write(String method, String path, Map<String, @Nullable Object> body) {
        Fields.requireKnown("a block", body, FIELDS);
        body.forEach((name, value) -> Fields.requireTextOrNull("A block's " + name, value));
        if (body.get("contentType") instanceof String type && !type.equals("content") && !type.equals("html")) {
            throw new QelosArgumentException("A block's contentType is \"content\" or \"html\"");
        }
        Call call = Calls.withJson(method, path, body);
        Block block = caller.one(call, Block::fromMap);
        Fields.requireStored(call, body, block.toMap());
        return block;
    }

    @Override
    public void remove(String id) {
        caller.blocking(deadline -> {
            // Only a save makes Qelos forget the copy that it serves to readers.
            caller.send(Calls.withJson("PUT", path(id), Map.of()), deadline);
            return caller.send(Call.of("DELETE", path(id)), deadline);
        });
    }
}
