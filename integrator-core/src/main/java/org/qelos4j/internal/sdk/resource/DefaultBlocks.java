package org.qelos4j.internal.sdk.resource;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Block;
import org.qelos4j.sdk.Blocks;
import org.qelos4j.sdk.QelosArgumentException;

/** The tenant's pieces of content. */
public final class DefaultBlocks implements Blocks {
    private static final String PATH = "/api/blocks";
    private static final List<String> FIELDS = List.of("name", "description", "content", "contentType");

    private final SdkClient client;

    public DefaultBlocks(SdkClient client) {
        this.client = client;
    }

    private static String path(String id) {
        return PATH + "/" + Ids.checked("block", id);
    }

    @Override
    public List<Block> list() {
        // Qelos stops at 30 unless told otherwise, and fails on an offset.
        return client.many(Calls.get(PATH + "?limit=" + Integer.MAX_VALUE), Block::fromMap);
    }

    @Override
    public Optional<Block> find(String id) {
        return Calls.ifFound(() -> client.blocking(deadline -> {
            Call call = Calls.get(path(id));
            return Calls.one(call, client.found(call, deadline), Block::fromMap);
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
        Block block = client.one(call, Block::fromMap);
        Fields.requireStored(call, body, block.toMap());
        return block;
    }

    @Override
    public void remove(String id) {
        client.blocking(deadline -> {
            // A DELETE leaves the block in Qelos's cache for readers, and an empty PUT clears it.
            client.send(Calls.withJson("PUT", path(id), Map.of()), deadline);
            return client.send(Call.of("DELETE", path(id)), deadline);
        });
    }
}
