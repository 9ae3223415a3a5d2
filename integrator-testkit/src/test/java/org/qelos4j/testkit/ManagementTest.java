package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** Members, invites, administration and content, which the recordings mostly do not cover. */
class ManagementTest extends StandInTest {
    private final FakeUser ada = qelos.addUser("ada@example.test").activeIn("Acme", "admin");
    private final FakeUser bob = qelos.addUser("bob@example.test").activeIn("Acme");
    private final FakeUser admin = qelos.addUser("root", "admin");
    private final FakeWorkspace acme = qelos.workspace("Acme");
    private final String acmePath = "/api/workspaces/" + acme.id();

    @Test
    void onlyAWorkspacesAdminsManageIt() throws IOException {
        String member = acmePath + "/members/" + bob.id();
        assertThat(send(as(bob), "PUT", member, "{'roles':['admin']}").status()).isEqualTo(403);
        assertThat(send(as(bob), "DELETE", acmePath, "").status()).isEqualTo(403);

        ok(send(as(ada), "PUT", member, "{'roles':['editor']}"));
        assertThat(acme.rolesOf(bob)).containsExactly("editor");
        ok(send(as(ada), "DELETE", member, ""));
        assertThat(each(read(as(ada), acmePath + "/members"), "user")).containsExactly(ada.id());
        assertThat(send(as(ada), "DELETE", acmePath, "").status()).isEqualTo(400);
        ok(send(as(admin), "DELETE", acmePath, ""));
        assertThat(read(as(ada), "/api/workspaces")).isEmpty();
        assertThatThrownBy(() -> qelos.workspace("Acme")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void invitesAreAcceptedDeclinedAndRevoked() throws IOException {
        FakeUser cy = qelos.addUser("cy@example.test");
        String invite = "{'invites':[{'email':'cy@example.test','roles':['guest']}]}";
        String answer = "{'workspace':'" + acme.id() + "','kind':'";

        ok(send(as(ada), "PUT", acmePath, invite));
        ok(send(as(ada), "PUT", acmePath, "{'invites':[]}"));
        assertThat(send(as(cy), "POST", "/api/invites", answer + "accept'}").status())
                .isEqualTo(404);
        ok(send(as(ada), "PUT", acmePath, invite));
        ok(send(as(cy), "POST", "/api/invites", answer + "decline'}"));
        assertThat(read(as(cy), "/api/invites")).isEmpty();
        assertThat(acme.rolesOf(cy)).isEmpty();
        ok(send(as(ada), "PUT", acmePath, invite));
        ok(send(as(cy), "POST", "/api/invites", answer + "accept'}"));
        assertThat(acme.rolesOf(cy)).containsExactly("member", "user");
    }

    @Test
    void onlyAnAdminChoosesANewWorkspacesMembers() throws IOException {
        String members = "','members':[{'user':'" + bob.id() + "','roles':['owner']}]}";
        ok(send(as(admin), "POST", "/api/workspaces", "{'name':'Given" + members));
        ok(send(as(ada), "POST", "/api/workspaces", "{'name':'Own" + members));
        assertThat(qelos.workspace("Given").rolesOf(bob)).containsExactly("owner");
        assertThat(qelos.workspace("Own").rolesOf(bob)).isEmpty();
        assertThat(each(read(as(admin), "/api/workspaces/all"), "name")).containsExactly("Acme", "Given", "Own");
        assertThat(get(as(ada), "/api/workspaces/all").status()).isEqualTo(401);
    }

    @Test
    void theUsernameFilterIsAPattern() throws IOException {
        assertThat(each(read(as(admin), "/api/users?username=b.b"), "_id")).containsExactly(bob.id());
        assertThat(send(as(admin), "POST", "/api/users", "{'username':'root'}").status())
                .isEqualTo(400);
    }

    @Test
    void anAdminActsAsAnotherUser() throws IOException {
        FakeBlueprint notes = qelos.addBlueprint("notes");
        Map<String, String> asBob = Map.of(
                "x-api-key", admin.apiToken(), "x-impersonate-user", bob.id(), "x-impersonate-workspace", acme.id());
        ok(send(asBob, "POST", "/api/blueprints/notes/entities", "{}"));
        assertThat(notes.entities().get(0).userId()).contains(bob.id());
        assertThat(notes.entities().get(0).workspaceId()).contains(acme.id());
        assertThat(each(read(asBob, "/api/workspaces/all"), "name")).containsExactly("Acme");
        assertThat(send(asBob, "PUT", "/api/blueprints/notes", "{}").status()).isEqualTo(401);
        assertThat(get(Map.of("x-api-key", admin.apiToken(), "x-impersonate-user", "nobody"), "/api/me")
                        .status())
                .isEqualTo(500);
    }

    @Test
    void adminsSeeAndChangeWholeBlueprints() throws IOException {
        qelos.addBlueprint("notes").relation("parent", "notes");
        String path = "/api/blueprints/notes";
        assertThat(read(as(ada), path).has("relations")).isFalse();
        assertThat(read(as(admin), "/api/blueprints")
                        .at("/0/relations/0/target")
                        .asText())
                .isEqualTo("notes");
        assertThat(send(as(ada), "PUT", path, "{'name':'N'}").status()).isEqualTo(401);
        assertThat(send(as(admin), "PUT", path, "{'name':'N','permissionScope':'world'}")
                        .status())
                .isEqualTo(400);
        assertThat(read(as(ada), path).path("name").asText()).isEqualTo("notes");
        ok(send(as(admin), "PUT", path, "{'name':'N'}"));
        assertThat(read(as(ada), path).path("name").asText()).isEqualTo("N");
        ok(send(as(admin), "DELETE", path, ""));
        assertThat(read(as(ada), path).isNull()).isTrue();
    }

    @Test
    void blocksAreWrittenByAdmins() throws IOException {
        assertThat(send(as(ada), "POST", "/api/blocks", "{'name':'footer'}").status())
                .isEqualTo(401);
        String path = "/api/blocks/"
                + ok(send(as(admin), "POST", "/api/blocks", "{'name':'footer','content':'a'}"))
                        .path("_id")
                        .asText();
        ok(send(as(admin), "PUT", path, "{'content':'b'}"));
        assertThat(read(as(ada), path).path("content").asText()).isEqualTo("b");
        assertThat(each(read(as(admin), "/api/blocks"), "name")).containsExactly("footer");
        ok(send(as(admin), "DELETE", path, ""));
        assertThat(read(as(admin), path).isNull()).isTrue();
    }

    @Test
    void configurationsMerge() throws IOException {
        qelos.configuration("shop", Map.of("open", true, "tax", 7));
        assertThat(send(as(ada), "PUT", "/api/configurations/shop", "{'metadata':{}}")
                        .status())
                .isEqualTo(401);
        ok(send(as(admin), "PUT", "/api/configurations/shop", "{'metadata':{'tax':19}}"));
        assertThat(read(NOBODY, "/api/configurations/shop").path("metadata")).isEqualTo(json("{'open':true,'tax':19}"));
        assertThat(get(NOBODY, "/api/configurations/other").status()).isEqualTo(404);
    }

    @Test
    void callsThatWouldStopAServiceGive504AndAreKept() throws IOException {
        assertThat(send(as(admin), "PUT", "/api/configurations/none", "{'metadata':{}}")
                        .status())
                .isEqualTo(504);
        assertThat(qelos.takeCrashes()).singleElement().asString().contains("content", "does not exist");

        assertThat(send(as(ada), "POST", "/api/workspaces", "{'name':'A','invites':null}")
                        .status())
                .isEqualTo(504);
        assertThat(qelos.takeCrashes()).singleElement().asString().contains("auth", "invites");

        qelos.configuration("workspace-configuration", Map.of("allowNonLabeledWorkspaces", false));
        assertThat(send(as(ada), "POST", "/api/workspaces", "{'name':'A','labels':['x']}")
                        .status())
                .isEqualTo(504);
        assertThat(qelos.takeCrashes()).singleElement().asString().contains("auth", "labels");
    }

    @Test
    void theTenantSaysWhoMakesWorkspacesAndWithWhichLabels() throws IOException {
        qelos.configuration(
                "workspace-configuration",
                Map.of(
                        "creationPrivilegedRoles",
                        List.of("admin"),
                        "labels",
                        List.of(Map.of("value", List.of("shop")))));
        assertThat(send(as(ada), "POST", "/api/workspaces", "{'name':'A','labels':['shop']}")
                        .status())
                .isEqualTo(403);
        assertThat(send(as(admin), "POST", "/api/workspaces", "{'name':'A'}").status())
                .isEqualTo(400);
        assertThat(send(as(admin), "POST", "/api/workspaces", "{'name':'A','labels':['a','b']}")
                        .status())
                .isEqualTo(400);
        ok(send(as(admin), "POST", "/api/workspaces", "{'name':'A','labels':['shop']}"));
    }

    @Test
    void brokenJsonIsRefused() throws IOException {
        assertThat(send(as(ada), "POST", "/api/workspaces", "{'name':").status())
                .isEqualTo(400);
        assertThat(send(as(ada), "POST", "/api/workspaces", "[]").status()).isEqualTo(500);
    }
}
