package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;
import org.qelos4j.testkit.FakeUser;

class WorkspacesTest extends Shop {
    private final Workspaces workspaces = sdk.workspaces();
    private final String cafe = qelos.workspace("Café Nord").id();
    private final FakeUser bob = qelos.addUser("bob@example.test");

    @Test
    void listsTheUsersOwnRolesWithAnyCredential() {
        bob.memberOf("Café Nord", "guest");
        assertThat(as(bob).workspaces().list().get(0).roles()).containsExactly("guest");
        assertThat(qelos.calls().count()).isEqualTo(1);
        QelosSdk byToken = open(builder -> builder.apiToken(bob.apiToken()));
        assertThat(byToken.workspaces().list().get(0).roles()).containsExactly("guest");
    }

    @Test
    void laterCallsActInTheActivatedWorkspace() {
        add(Map.of("name", "Tea"));
        Workspace annex = workspaces.create("Annex");
        assertThat(annex.roles()).contains("admin");
        assertThat(products.list()).hasSize(1);
        assertThat(workspaces.activate(annex.id()).name()).isEqualTo("Annex");
        assertThat(products.list()).isEmpty();

        String foreign = qelos.addWorkspace("Foreign").id();
        assertThatThrownBy(() -> workspaces.activate(foreign)).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aTokenCannotActivate() {
        sdk.authentication().signInForTokens(ada.username(), ada.password());
        qelos.calls().clear();
        assertThatThrownBy(() -> workspaces.activate(cafe))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining("signInForTokens");
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void renamesAndRemoves() {
        workspaces.update(cafe, Map.of("name", "Café Sud"));
        assertThat(workspaces.find(cafe).map(Workspace::name)).contains("Café Sud");
        workspaces.remove(cafe);
        assertThat(workspaces.find(cafe)).isEmpty();
        assertThatThrownBy(() -> workspaces.find("all")).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void managesMembers() {
        bob.memberOf("Café Nord", "guest");
        workspaces.setMemberRoles(cafe, bob.id(), List.of("editor"));
        assertThat(workspaces.members(cafe).get(1).roles()).containsExactly("editor");
        workspaces.removeMember(cafe, bob.id());
        assertThat(workspaces.members(cafe)).extracting(Member::userId).containsExactly(ada.id());
    }

    @Test
    void anInviteLeavesTheOthersAlone() {
        Invites invites = sdk.invites();
        invites.send(cafe, "eve@example.test");
        invites.send(cafe, "max@example.test");
        invites.send(cafe, bob.username(), "guest");
        invites.send(cafe, bob.username(), "editor");
        invites.revoke(cafe, "MAX@example.test");
        assertThat(invites.sent(cafe))
                .extracting(invite -> invite.email().orElseThrow())
                .containsExactly("eve@example.test", bob.username());
        assertThatThrownBy(() -> invites.revoke(cafe, "max@example.test")).isInstanceOf(QelosNotFoundException.class);

        Invites bobs = as(bob).invites();
        assertThat(bobs.received()).extracting(Workspace::id).containsExactly(cafe);
        bobs.accept(cafe);
        assertThat(qelos.workspace("Café Nord").rolesOf(bob)).containsExactly("editor");

        as(qelos.addUser("eve@example.test")).invites().decline(cafe);
        assertThat(invites.sent(cafe)).isEmpty();
    }

    @Test
    void hiddenInvitesAreNotOverwritten() {
        qelos.on("GET", "/api/workspaces/*").respond(200, "{\"_id\":\"" + cafe + "\"}");
        assertThatThrownBy(() -> sdk.invites().send(cafe, "eve@example.test")).isInstanceOf(QelosAccessException.class);
        assertThat(qelos.calls().count()).isEqualTo(1);
    }
}
