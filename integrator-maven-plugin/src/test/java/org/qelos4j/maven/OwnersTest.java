package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;

class OwnersTest extends OneTenant {

    @Test
    void usersAndWorkspacesThatExistAreFoundByName() {
        dumpShop();
        tenant.clear();
        Map<String, String> theirs = addAda();

        assertThat(restore(Selection.ALL, "{'user': '" + tenant.email("Ada") + "'}"))
                .contains("0 users and 0 workspaces");

        assertThat(fields(products, "/user")).containsOnly(theirs.get("user"));
        assertThat(fields(products, "/workspace")).containsOnly(theirs.get("workspace"));
    }

    @Test
    void overrideMovesEntitiesThatExist() {
        dumpShop();
        Account bob = tenant.addUser("bob");
        String books = tenant.addWorkspace(tenant.unique("Books"), bob);

        String log = restore(Selection.ALL, "{'user': '%s', 'workspace': '%s'}".formatted(bob, tenant.unique("Books")));

        assertThat(log).contains("0 created, 3 updated, 0 failed");
        assertThat(fields(products, "/user")).containsExactly(bob.id(), bob.id());
        assertThat(fields(products, "/workspace")).containsExactly(books, books);
    }

    @Test
    void noWorkspaceIsKeptThoughTheAdminBelongsToOne() {
        addProducts();
        Account boss = tenant.addUser("boss", "admin");
        String tea = add(products, Map.of("user", boss.id()), "{'name': 'Tea'}");
        goals.dump(dump, products);
        admin.delete(entities(products) + "/" + tea);
        tenant.addWorkspace(cafe, boss);
        signInAs(boss);

        assertThat(restore()).contains("1 created, 0 updated, 0 failed");

        assertThat(fields(products, "/workspace")).containsExactly("");
    }

    @Test
    void aWorkspaceThatAnEntityCannotLeaveIsReported() {
        addProducts();
        String tea = add(products, Map.of(), "{'name': 'Tea'}");
        page(products, "[{'identifier': '%s', 'blueprint': '%s', 'name': 'Tea'}]".formatted(tea, products));
        admin.put(entities(products) + "/" + tea, addAda());

        assertThatThrownBy(this::restore).hasMessageContainingAll("is in the workspace", "deleting it");
    }

    @Test
    void aUserWhoCannotBeCreatedStopsOnlyTheirOwnEntitiesAndJoinsLater() {
        addProducts();
        String users = "[{'_id': 'u1', 'username': '%s'}, {'username': '" + tenant.email("ada") + "'}]";
        Goals.write(dump.resolve("users.json"), users.formatted("plain"));
        Goals.write(dump.resolve("workspaces.json"), "[{'name': '" + cafe + "'}]");
        Goals.write(dump.resolve("members.json"), """
                [{'workspace': '%1$s', 'user': '%2$s', 'roles': ['admin']},
                 {'workspace': '%1$s', 'user': 'u1', 'roles': ['viewer']}]""".formatted(cafe, tenant.email("ada")));
        page(products, "[{'user': 'u1', 'name': 'Tea'}, {'user': '" + tenant.email("ada") + "', 'name': 'Mug'}]");

        assertThatThrownBy(this::restore)
                .hasMessageContainingAll("cannot create the user \"plain\"", "1 created, 0 updated, 1 failed");
        assertThat(values(products, "name")).containsExactly("Mug");
        assertThat(workspace(cafe).path("members")).hasSize(1);

        Goals.write(dump.resolve("users.json"), users.formatted(tenant.email("plain")));
        assertThat(restore()).contains("1 created, 1 updated, 0 failed");
        assertThat(roles(tenant.email("plain"))).isEqualTo(Client.json("['viewer']"));
    }

    @Test
    void aFieldOfAUserThatQelosDidNotKeepIsReported() {
        addProducts();
        page(products, "[]");
        Goals.write(dump.resolve("users.json"), """
                [{'username': '%s', 'email': 'other@example.test', 'metadata': {'shoe': 41}}]""".formatted(tenant.email("ada")));

        assertThatThrownBy(this::restore).hasMessageContainingAll("created the user", "other@example.test", "shoe");
    }

    @Test
    void withoutAListOfMembersTheOwnersJoin() throws IOException {
        dumpShop();
        tenant.clear();
        Files.delete(dump.resolve("members.json"));

        restore();

        assertThat(roles(tenant.email("ada"))).isEqualTo(Client.json("['member']"));
    }

    @Test
    void namesakesInQelosAreReportedBeforeAnyWrite() {
        dumpShop();
        tenant.clear();
        Account bob = tenant.addUser("bob");
        String first = tenant.addWorkspace(cafe, bob);
        String second = tenant.addWorkspace(cafe, bob);
        List<List<String>> before = contents();

        assertThatThrownBy(this::restore).hasMessageContainingAll("2 workspaces named", cafe, first, second);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aNameThatTwoOfTheDumpsWorkspacesHaveIsReported() {
        addProducts();
        Goals.write(
                dump.resolve("workspaces.json"),
                "[{'_id': 'w1', 'name': '%1$s'}, {'_id': 'w2', 'name': '%1$s'}]".formatted(cafe));
        page(products, "[{'workspace': '" + cafe + "', 'name': 'Tea'}]");
        List<List<String>> before = contents();

        assertThatThrownBy(this::restore).hasMessageContainingAll("page-1.json, entity 1", cafe + "\", [w1, w2]");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void namesakesInTheSourceAreReportedAndKeptApart() {
        addProducts();
        Account ada = tenant.addUser("ada");
        add(products, Map.of("workspace", tenant.addWorkspace(cafe, ada)), "{'name': 'Tea'}");
        add(products, Map.of("workspace", tenant.addWorkspace(cafe, ada)), "{'name': 'Mug'}");
        goals.dump(dump, products);
        assertThat(goals.log.take()).contains("are all named \"" + cafe + "\"");
        assertThat(restore()).contains("0 workspaces. Entities: 0 created, 2 updated");
        tenant.clear();

        restore();

        assertThat(restore()).contains("0 workspaces. Entities: 0 created, 2 updated");
        assertThat(fields(products, "/workspace")).doesNotHaveDuplicates().doesNotContain("");
    }

    @Test
    void unknownNamesAreAllReportedButADeletedOwnersIdIsKept() {
        addProducts();
        page(products, "[{'user': 'nobody', 'workspace': 'Nowhere', 'name': 'Tea'}]");
        assertThatThrownBy(this::restore).hasMessageContainingAll("user \"nobody\"", "workspace \"Nowhere\"");

        String deleted = "0123456789abcdef01234567";
        page(products, "[{'user': '" + deleted + "', 'name': 'Tea'}]");

        assertThat(restore()).contains("that id is kept");
        assertThat(fields(products, "/user")).containsExactly(deleted);
    }

    @Test
    void anAccentSavedAsTwoCharactersNamesTheSameOwner() {
        addProducts();
        Goals.write(dump.resolve("users.json"), "[{'username': '" + tenant.email("zoé") + "'}]");
        Goals.write(dump.resolve("workspaces.json"), "[{'name': '" + cafe + "'}]");
        page(
                products,
                "[{'user': '%s', 'workspace': '%s', 'name': 'Tea'}]"
                        .formatted(tenant.email("zoé"), cafe)
                        .replace("é", "e\\u0301"));

        restore();

        assertThat(roles(tenant.email("zoé"))).isEqualTo(Client.json("['member']"));
        assertThat(fields(products, "/workspace")).containsExactly(id(workspace(cafe)));
    }

    private JsonNode roles(String username) {
        return only(workspace(cafe).path("members"), "user", id(user(username))).path("roles");
    }
}
