package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.tenant.Account;

/** Callers who lack what a blueprint's scope goes by, and properties that get in the scope's way. */
class EntityScopeTest extends Catalogue {
    private static final String NOTES = "'properties': {'name': {'type': 'string'}, 'price': {'type': 'number'}}";
    private static final Map<String, Object> NOTE = Map.of("name", "Note", "price", 2);

    private final Account loner = tenant.addUser("loner");

    private static void assertNeedsWorkspace(ThrowingCallable... calls) {
        for (ThrowingCallable call : calls) {
            assertThatThrownBy(call).isInstanceOfSatisfying(QelosAccessException.class, e -> {
                assertThat(e.status()).isEqualTo(403);
                assertThat(e.code()).isEqualTo("WORKSPACE_REQUIRED");
            });
        }
    }

    private StandaloneSdk lonerWith(String credential) {
        return switch (credential) {
            case "session" -> as(loner);
            case "password" -> open(builder -> builder.signIn(loner.username(), loner.password()));
            case "impersonation" -> as(tenant.admin());
            default ->
                open(builder -> builder.apiToken(as(loner)
                        .authentication()
                        .createApiToken("job", Instant.now().plusSeconds(3_600))
                        .secret()));
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"session", "password", "api token", "impersonation"})
    void everyCallNeedsAWorkspace(String credential) {
        String id = add(NOTE);
        QelosSdk caller = lonerWith(credential);
        var entities =
                (credential.equals("impersonation") ? caller.admin().actingAs(loner.id()) : caller).entities(key);

        assertNeedsWorkspace(
                entities::list,
                entities::count,
                () -> entities.stream().toList(),
                () -> entities.find(id),
                () -> entities.sum("price", Query.all()),
                () -> entities.sumBy("price", "name", Query.all()),
                () -> entities.create(NOTE),
                () -> entities.update(id, Map.of("price", 3)),
                () -> entities.remove(id),
                () -> entities.remove("0123456789abcdef01234567"));
        assertThat(stored(key))
                .singleElement()
                .satisfies(note -> assertThat(note.path("price").asInt()).isEqualTo(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "tenant"})
    void otherScopesNeedNoWorkspace(String scope) {
        String notes = tenant.addBlueprint("notes", "{'permissionScope': '%s', %s}".formatted(scope, NOTES));
        var entities = as(loner).entities(notes);
        String id = entities.create(NOTE).id();

        assertThat(entities.update(id, Map.of("price", 3)).data()).containsEntry("price", 3);
        assertThat(entities.count()).isEqualTo(1);
        assertThat(entities.sum("price", Query.all())).isEqualTo(3);
        entities.remove(id);
        assertThatThrownBy(() -> entities.remove(id)).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aUserKeepsTheirOwnEntitiesAfterLeavingAWorkspace() {
        String notes = tenant.addBlueprint("notes", "{'permissionScope': 'user', %s}".formatted(NOTES));
        String id = as(tenant.admin())
                .entities(notes)
                .create(NOTE, Owner.of(loner.id(), cafe))
                .id();
        as(loner).entities(notes).remove(id);
        assertThat(stored(notes)).isEmpty();
    }

    @Test
    void aUserChangesAnothersEntityInATenantsBlueprint() {
        String notes = tenant.addBlueprint("notes", "{'permissionScope': 'tenant', %s}".formatted(NOTES));
        var entities = as(loner).entities(notes);
        entities.create(NOTE);
        assertThat(entities.update(add(asAda, notes, NOTE), Map.of("price", 3)).data())
                .containsEntry("price", 3);
    }

    @Test
    void aRightToReadEverythingIsNoRightToWriteWithoutAWorkspace() {
        String offers = tenant.addBlueprint("offers", """
                {%s, 'permissions': [
                  {'operation': 'read', 'scope': 'tenant', 'guest': true},
                  {'operation': 'create', 'scope': 'workspace', 'roleBased': ['user']},
                  {'operation': 'update', 'scope': 'workspace', 'roleBased': ['*']},
                  {'operation': 'delete', 'scope': 'workspace', 'roleBased': ['*']}]}
                """.formatted(NOTES));
        String id = add(asAda, offers, NOTE);
        for (QelosSdk caller : List.of(as(loner), open(builder -> builder))) {
            var entities = caller.entities(offers);
            assertThat(entities.count()).isEqualTo(1);
            assertThat(entities.sum("price", Query.all())).isEqualTo(2);
            assertNeedsWorkspace(() -> entities.update(id, NOTE), () -> entities.remove(id));
        }
    }

    @Test
    void aGuestWritesWhatTheyMayNotRead() {
        String letters = tenant.addBlueprint(
                "letters",
                "{%s, 'permissions': [{'operation': 'create', 'scope': 'tenant', 'guest': true}]}".formatted(NOTES));
        var entities = open(builder -> builder).entities(letters);
        assertThat(entities.create(NOTE).user()).isEmpty();
        assertThatThrownBy(() -> entities.create(Map.of("name", "Hi", "colour", "red")))
                .hasMessageContaining("\"colour\" holds nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "blueprint", "workspace", "user"})
    void aListThatAPropertysNameWouldFalsifyIsRefused(String name) {
        String odd = tenant.addBlueprint(
                "odd",
                "{'permissionScope': '%s', 'properties': {'%s': {'type': 'string'}, 'n': {'type': 'number'}}}"
                        .formatted(name.equals("user") ? "user" : "workspace", name));
        var entities = sdk.entities(odd);
        String id = entities.create(Map.of(name, "x", "n", 1)).id();

        for (ThrowingCallable list : List.<ThrowingCallable>of(
                entities::list, () -> entities.stream().toList(), () -> entities.count(Query.where("n", 1)))) {
            assertThatThrownBy(list).isInstanceOf(QelosArgumentException.class).hasMessageContaining("named \"" + name);
        }
        assertThat(entities.count()).isEqualTo(1);
        assertThat(entities.find(id)).isPresent();
    }

    @Test
    void aStrangersEntityIsNotListedForNamingTheCaller() {
        String odd =
                tenant.addBlueprint("odd", "{'permissionScope': 'user', 'properties': {'user': {'type': 'string'}}}");
        add(asAda, odd, Map.of("user", loner.id()));
        assertThatThrownBy(as(loner).entities(odd)::list).hasMessageContaining("named \"user\"");
        assertThat(as(tenant.admin()).entities(odd).list()).hasSize(1);
    }
}
