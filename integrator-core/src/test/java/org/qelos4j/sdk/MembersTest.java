package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;
import org.qelos4j.tenant.Account;

class MembersTest extends Team {
    private final Account cy = tenant.addUser("cy");
    private final String annex = tenant.addWorkspace("Annex", cy);

    @Test
    void listsMembersAndChangesTheirRoles() {
        tenant.addMember(cafe, bob, "guest");
        sdk.workspaces().setMemberRoles(cafe, bob.id(), List.of("editor"));
        assertThat(stored(cafe).at("/members/1/roles")).isEqualTo(json("['editor']"));
        Member second = sdk.workspaces().members(cafe).get(1);
        assertThat(second.roles()).containsExactly("editor");
        assertThat(second.email()).contains(bob.username());
        assertThatThrownBy(() -> sdk.workspaces().setMemberRoles(cafe, bob.id(), List.of("")))
                .isInstanceOf(QelosArgumentException.class);

        tenant.asAdmin().delete("/api/users/" + bob.id());
        assertThat(sdk.workspaces().members(cafe)).extracting(Member::userId).containsExactly(ada.id());
    }

    @Test
    void qelosAloneRemovesFromTheFirstWorkspaceInTheUsersList() {
        tenant.addMember(annex, bob, "guest");
        tenant.addMember(cafe, bob, "guest");
        List<Workspace> bobs = as(bob).workspaces().list();
        tenant.asAdmin().delete(path(bobs.get(1).id()) + "/members/" + bob.id());
        assertThat(usersIn(bobs.get(1).id())).contains(bob.id());
        assertThat(usersIn(bobs.get(0).id())).doesNotContain(bob.id());
    }

    @Test
    void aTenantAdminRemovesFromTheNamedWorkspaceAlone() {
        tenant.addMember(cafe, bob, "guest");
        JsonNode before = stored(annex);
        for (QelosSdk remover : List.of(root, root.admin().actingAs(cy.id()))) {
            tenant.addMember(annex, bob, "guest");
            remover.workspaces().removeMember(annex, bob.id());
            assertThat(stored(annex)).isEqualTo(before);
            assertThat(usersIn(cafe)).containsExactly(ada.id(), bob.id());
        }
    }

    @Test
    void theLastMemberCanBeRemoved() {
        tenant.addMember(cafe, cy, "guest");
        root.workspaces().removeMember(annex, cy.id());
        assertThat(usersIn(annex)).isEmpty();
        assertThat(usersIn(cafe)).containsExactly(ada.id(), cy.id());
    }

    @Test
    void aWorkspacesAdminIsToldWhoCanRemoveOthers() {
        tenant.addMember(cafe, bob, "guest");
        tenant.addMember(annex, bob, "guest");
        assertThatThrownBy(() -> as(cy).workspaces().removeMember(annex, bob.id()))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining("tenant admin");
        assertThat(usersIn(cafe)).contains(bob.id());
        assertThat(usersIn(annex)).contains(bob.id());
    }

    @Test
    void someoneWhoIsNoMemberStaysInTheirOwnWorkspace() {
        for (QelosSdk remover : List.of(root, sdk)) {
            assertThatThrownBy(() -> remover.workspaces().removeMember(cafe, cy.id()))
                    .isInstanceOf(QelosNotFoundException.class);
        }
        assertThat(usersIn(annex)).containsExactly(cy.id());
    }

    @Test
    void aWorkspacesAdminLeavesOnlyTheirFirst() {
        tenant.addMember(annex, ada, "admin");
        List<Workspace> adas = sdk.workspaces().list();
        assertThatThrownBy(() -> sdk.workspaces().removeMember(adas.get(1).id(), ada.id()))
                .isInstanceOf(QelosArgumentException.class);
        sdk.workspaces().removeMember(adas.get(0).id(), ada.id());
        assertThat(usersIn(adas.get(0).id())).doesNotContain(ada.id());
        assertThat(usersIn(adas.get(1).id())).contains(ada.id());
    }

    @Test
    void someoneListedTwiceHasTheFirstRolesAndLeavesWhole() {
        joinByInvite(cafe, ada);
        tenant.addMember(cafe, bob, "guest");
        assertThat(usersIn(cafe)).containsExactly(ada.id(), ada.id(), bob.id());
        assertThat(stored(cafe).at("/members/1/roles")).isEqualTo(json("['member','user']"));
        assertThat(sdk.workspaces().find(cafe).orElseThrow().roles()).contains("admin");
        assertThat(sdk.workspaces().members(cafe)).hasSize(2);
        root.workspaces().removeMember(cafe, ada.id());
        assertThat(usersIn(cafe)).containsExactly(bob.id());
    }
}
