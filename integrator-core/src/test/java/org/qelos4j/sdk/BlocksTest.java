package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Block;

class BlocksTest extends Behaviour {
    private final Blocks blocks = as(tenant.admin()).blocks();
    private final Blocks guests = open(builder -> builder).blocks();

    @Test
    void createsChangesAndRemoves() {
        String id = blocks.create(Map.of("name", "Intro", "description", "Top", "content", "Hi"))
                .id();
        assertThat(guests.find(id).orElseThrow().toMap()).isEqualTo(Map.of("_id", id, "content", "Hi"));

        Map<String, Object> fields = new HashMap<>(blocks.find(id).orElseThrow().toMap());
        fields.putAll(Map.of("content", "<b>Hello</b>", "contentType", "html"));
        fields.put("description", null);
        assertThat(blocks.update(id, fields).description()).isEmpty();
        assertThat(tenant.asAdmin().get("/api/blocks/" + id).path("contentType").asText())
                .isEqualTo("html");
        assertThat(guests.find(id).flatMap(Block::content)).contains("<b>Hello</b>");

        blocks.remove(id);
        assertThat(blocks.find(id)).isEmpty();
        assertThat(guests.find(id)).isEmpty();
    }

    @Test
    void qelosAloneGoesOnServingADeletedBlock() {
        String id = blocks.create(Map.of("name", "Intro", "content", "Hi")).id();
        tenant.asGuest().get("/api/blocks/" + id);
        tenant.asAdmin().delete("/api/blocks/" + id);
        assertThat(tenant.asGuest().get("/api/blocks/" + id).path("content").asText())
                .isEqualTo("Hi");
    }

    @Test
    void listsMoreThanThirty() {
        String name = tenant.unique("block");
        for (int i = 0; i < 32; i++) {
            blocks.create(Map.of("name", name));
        }
        assertThat(tenant.asAdmin().get("/api/blocks")).hasSize(30);
        List<Block> made = blocks.list().stream()
                .filter(block -> block.name().equals(name))
                .toList();
        made.forEach(block -> blocks.remove(block.id()));
        assertThat(made).hasSize(32);
    }

    @Test
    void aMissingBlockIsEmptyOrNotFound() {
        for (String id : List.of("nope", Team.MISSING)) {
            assertThat(blocks.find(id)).isEmpty();
            assertThat(guests.find(id)).isEmpty();
            assertThatThrownBy(() -> blocks.update(id, Map.of("content", "a")))
                    .isInstanceOf(QelosNotFoundException.class);
            assertThatThrownBy(() -> blocks.remove(id)).isInstanceOf(QelosNotFoundException.class);
        }
    }

    @Test
    void refusesFieldsThatQelosWouldDropConvertOrFailOn() {
        String id = blocks.create(Map.of("name", "Intro")).id();
        JsonNode before = tenant.asAdmin().get("/api/blocks");
        for (Map<String, ?> fields : List.<Map<String, ?>>of(
                Map.of("name", ""),
                Map.of("name", "a", "title", "b"),
                Map.of("name", "a", "content", 5),
                Map.of("name", "a", "content", Map.of("b", 1)),
                Map.of("name", "a", "contentType", "markdown"))) {
            assertThatThrownBy(() -> blocks.create(fields), "%s", fields).isInstanceOf(QelosArgumentException.class);
            assertThatThrownBy(() -> blocks.update(id, fields), "%s", fields)
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThatThrownBy(() -> blocks.create(Map.of("content", "a"))).hasMessageContaining("name");
        assertThat(tenant.asAdmin().get("/api/blocks")).isEqualTo(before);
    }

    @Test
    void editorsWriteAndUsersDoNot() {
        String id = as(tenant.addUser("ed", "editor"))
                .blocks()
                .create(Map.of("name", "Intro"))
                .id();
        Blocks adas = as(tenant.addUser("ada")).blocks();
        assertThatThrownBy(adas::list).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> adas.remove(id)).isInstanceOf(QelosAccessException.class);
        assertThat(blocks.find(id)).isPresent();
    }
}
