package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Workspace;
import org.qelos4j.tenant.Account;

class WorkspacesTest extends Team {
    private final Workspaces workspaces = sdk.workspaces();

    @Test
    void listsTheUsersOwnRolesWithAnyCredential() {
        tenant.addMember(cafe, bob, "guest");
        assertThat(as(bob).workspaces().list().get(0).roles()).containsExactly("guest");
        QelosSdk byTokens = open(builder -> builder);
        byTokens.authentication().signInForTokens(bob.username(), bob.password());
        assertThat(byTokens.workspaces().list().get(0).roles()).containsExactly("guest");
        assertThat(byTokens.workspaces().find(cafe).orElseThrow().roles()).containsExactly("guest");
    }

    @Test
    void laterCallsActInTheActivatedWorkspace() {
        var products = sdk.entities(tenant.addBlueprint("products", "{'properties':{'name':{'type':'string'}}}"));
        products.create(Map.of("name", "Tea"));
        Workspace annex = workspaces.create("Annex");
        assertThat(annex.roles()).contains("admin");
        assertThat(products.list()).hasSize(1);
        assertThat(workspaces.activate(annex.id()).name()).isEqualTo("Annex");
        assertThat(products.list()).isEmpty();

        String foreign = tenant.addWorkspace("Foreign", bob);
        assertThatThrownBy(() -> workspaces.activate(foreign)).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aTenantAdminActivatesOnlyTheirOwn() {
        Account boss = tenant.addUser("boss", "admin");
        QelosSdk bosses = as(boss);
        assertThatThrownBy(() -> bosses.workspaces().activate(cafe)).isInstanceOf(QelosNotFoundException.class);
        assertThat(bosses.authentication().me().tokenWorkspaceId()).isEmpty();

        tenant.addMember(cafe, boss, "guest");
        assertThat(bosses.workspaces().activate(cafe).roles()).containsExactly("guest");
        assertThat(bosses.authentication().me().tokenWorkspaceId()).contains(cafe);
        assertThat(bosses.workspaces().update(cafe, Map.of("name", "Sud")).roles())
                .containsExactly("guest");
    }

    @Test
    void aTokenCannotActivate() {
        sdk.authentication().signInForTokens(ada.username(), ada.password());
        assertThatThrownBy(() -> workspaces.activate(cafe))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining("signInForTokens");
    }

    @Test
    void createsWithALogoLabelsAndInvites() {
        String id = workspaces
                .create(Map.of(
                        "name",
                        "Annex",
                        "logo",
                        "a.png",
                        "labels",
                        List.of("shop"),
                        "invites",
                        List.of(Map.of("email", "Eve@Example.test"))))
                .id();
        assertThat(stored(id).path("logo").asText()).isEqualTo("a.png");
        assertThat(stored(id).path("labels")).isEqualTo(json("['shop']"));
        assertThat(stored(id).at("/invites/0/email").asText()).isEqualTo("eve@example.test");
        assertThat(workspaces.create(with("invites", null)).name()).isEqualTo("Annex");
    }

    @Test
    void refusesFieldsThatQelosWouldDropConvertOrFailOn() {
        JsonNode before = stored(cafe);
        for (Map<String, Object> fields : List.of(
                with("name", ""),
                with("name", null),
                with("name", 5),
                with("name", Map.of()),
                with("logo", List.of("a")),
                with("colour", "red"),
                with("invites", "eve@example.test"),
                with("invites", Collections.singletonList(null)),
                with("invites", List.of(Map.of("email", "eve@example.test", "roles", List.of("admin")))))) {
            assertThatThrownBy(() -> workspaces.create(fields), "%s", fields)
                    .isInstanceOf(QelosArgumentException.class);
            assertThatThrownBy(() -> workspaces.update(cafe, fields), "%s", fields)
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThatThrownBy(() -> workspaces.create(with("labels", List.of(""))))
                .isInstanceOf(QelosArgumentException.class);
        assertThat(workspaces.list()).hasSize(1);
        assertThat(stored(cafe)).isEqualTo(before);
    }

    @Test
    void aLogoCannotBeCleared() {
        workspaces.update(cafe, Map.of("logo", "a.png"));
        assertThatThrownBy(() -> workspaces.update(cafe, with("logo", null))).hasMessageContaining("cannot clear");
        assertThat(stored(cafe).path("logo").asText()).isEqualTo("a.png");
    }

    @Test
    void onlyATenantAdminSetsLabelsAndMembers() {
        Map<String, Object> labels = with("labels", List.of("gold"));
        Map<String, Object> members = with("members", List.of(Map.of("user", bob.id(), "roles", List.of("admin"))));
        for (QelosSdk adas : List.of(sdk, root.admin().actingAs(ada.id()))) {
            assertThatThrownBy(() -> adas.workspaces().update(cafe, labels)).isInstanceOf(QelosAccessException.class);
            assertThatThrownBy(() -> adas.workspaces().update(cafe, members)).isInstanceOf(QelosAccessException.class);
            assertThatThrownBy(() -> adas.workspaces().create(members)).isInstanceOf(QelosAccessException.class);
        }
        assertThat(stored(cafe).path("name").asText()).isEqualTo("Café Nord");
        assertThat(root.workspaces().update(cafe, labels).labels()).containsExactly("gold");
        assertThat(usersIn(root.workspaces().create(members).id())).containsExactly(bob.id());
    }

    @Test
    void aWorkspacesOwnMapCanBeEditedAndSentBack() {
        tenant.addMember(cafe, bob, "guest");
        tenant.asAdmin().put(path(cafe), "{'labels':['gold'],'invites':[{'phone':'123'}]}");
        Map<String, Object> fields =
                new HashMap<>(workspaces.find(cafe).orElseThrow().toMap());
        fields.put("name", "Café Sud");
        assertThat(workspaces.update(cafe, fields).name()).isEqualTo("Café Sud");
        assertThat(stored(cafe).path("name").asText()).isEqualTo("Café Sud");
        assertThat(usersIn(cafe)).containsExactly(ada.id(), bob.id());
    }

    @Test
    void removesAnyButTheActiveWorkspace() {
        assertThatThrownBy(() -> workspaces.remove(cafe))
                .isInstanceOf(QelosValidationException.class)
                .hasMessageContaining("Activate another");
        workspaces.activate(workspaces.create("Annex").id());
        workspaces.remove(cafe);
        assertThat(workspaces.find(cafe)).isEmpty();
        assertThat(tenant.asAdmin().send("GET", path(cafe), null).status()).isEqualTo(404);
    }

    @Test
    void aMalformedIdIsNotFound() {
        assertThat(tenant.asAdmin().send("GET", path("nope"), null).status()).isEqualTo(500);
        for (String id : List.of("nope", MISSING)) {
            assertThat(workspaces.find(id)).isEmpty();
            for (ThrowingCallable call : callsThatManage(sdk, id)) {
                assertThatThrownBy(call).isInstanceOf(QelosNotFoundException.class);
            }
            assertThatThrownBy(() -> workspaces.activate(id)).isInstanceOf(QelosNotFoundException.class);
            assertThatThrownBy(() -> sdk.invites().accept(id)).isInstanceOf(QelosNotFoundException.class);
            assertThatThrownBy(() -> workspaces.removeMember(cafe, id)).isInstanceOf(QelosNotFoundException.class);
            assertThatThrownBy(() -> workspaces.setMemberRoles(cafe, id, List.of("a")))
                    .isInstanceOf(QelosNotFoundException.class);
        }
        assertThatThrownBy(() -> workspaces.find("all")).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void actingAsAStrangerReachesNothing() {
        JsonNode before = stored(cafe);
        assertThat(tenant.asAdmin().with("x-impersonate-user", bob.id()).get(path(cafe)))
                .isEqualTo(before);
        for (QelosSdk bobs : List.of(as(bob), root.admin().actingAs(bob.id()))) {
            assertThat(bobs.workspaces().find(cafe)).isEmpty();
            for (ThrowingCallable call : callsThatManage(bobs, cafe)) {
                assertThatThrownBy(call).isInstanceOf(QelosNotFoundException.class);
            }
        }
        assertThat(stored(cafe)).isEqualTo(before);
    }

    @Test
    void actingAsAPlainMemberManagesNothing() {
        tenant.addMember(cafe, bob, "guest");
        JsonNode before = stored(cafe);
        QelosSdk acting = root.admin().actingAs(bob.id(), cafe);
        assertThat(acting.workspaces().find(cafe))
                .isEqualTo(as(bob).workspaces().find(cafe));
        for (QelosSdk bobs : List.of(as(bob), acting)) {
            for (ThrowingCallable call : callsThatManage(bobs, cafe)) {
                assertThatThrownBy(call).isInstanceOf(QelosAccessException.class);
            }
        }
        assertThat(stored(cafe)).isEqualTo(before);
    }

    @Test
    void actingAsItsAdminManagesAWorkspace() {
        Workspaces adas = root.admin().actingAs(ada.id()).workspaces();
        assertThat(adas.update(cafe, Map.of("name", "Sud")).roles()).contains("admin");
        assertThat(usersIn(adas.create("Annex").id())).containsExactly(ada.id());
        assertThatThrownBy(() -> adas.activate(cafe)).isInstanceOf(QelosArgumentException.class);
        adas.remove(cafe);
        assertThat(adas.list()).extracting(Workspace::name).containsExactly("Annex");
    }

    private List<ThrowingCallable> callsThatManage(QelosSdk caller, String id) {
        return List.of(
                () -> caller.workspaces().update(id, Map.of("name", "Mine")),
                () -> caller.workspaces().remove(id),
                () -> caller.workspaces().members(id),
                () -> caller.workspaces().setMemberRoles(id, ada.id(), List.of("guest")),
                () -> caller.workspaces().removeMember(id, ada.id()),
                () -> caller.invites().sent(id),
                () -> caller.invites().send(id, "eve@example.test"),
                () -> caller.invites().revoke(id, "eve@example.test"));
    }

    private static Map<String, Object> with(String field, Object value) {
        Map<String, Object> fields = new HashMap<>(Map.of("name", "Annex"));
        fields.put(field, value);
        return fields;
    }
}
