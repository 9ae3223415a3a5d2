package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeEntity;
import org.qelos4j.testkit.FakeUser;

class OwnersTest extends TwoTenants {
    @Test
    void usersAndWorkspacesThatExistAreFoundByName() {
        dumpShop();
        FakeUser theirAda = target.qelos.addUser("Ada@example.test").memberOf(CAFE);

        assertThat(target.restore(dump)).contains("0 users and 0 workspaces");

        FakeEntity tea = target.qelos.blueprint("products").entities().get(0);
        assertThat(tea.userId()).contains(theirAda.id());
        assertThat(tea.workspaceId()).contains(target.qelos.workspace(CAFE).id());
    }

    @Test
    void anEntityThatWouldHaveToChangeItsOwnerFails() {
        dumpShop();
        target.restore(dump);
        String override = "{\"user\": \"admin@example.test\"}";

        assertThatThrownBy(() -> target.restore(Goals.options(dump, Selection.ALL, override, false, false)))
                .hasMessageContaining("cannot move an entity");
        assertThat(target.qelos.blueprint("products").entities()).hasSize(2);
    }

    @Test
    void aNewUsersPasswordIsRandomAndIsWrittenNowhere() throws IOException {
        dumpShop();

        String log = target.restore(dump);

        String password = target.qelos.user("ada@example.test").password();
        assertThat(password).hasSizeGreaterThan(40);
        assertThat(log + Goals.files(dump)).contains("random passwords").doesNotContain(password);
    }

    @Test
    void newUsersCanBeGivenAPasswordWhichARefusalDoesNotShow() {
        dumpShop();
        target.environment.put("QELOS_NEW_USER_PASSWORD", "hush-hush");
        target.qelos.on("POST", "/api/users").times(1).respond(400, "{\"message\": \"hush-hush is weak\"}");

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("ada@example.test", "is weak")
                .hasMessageNotContaining("hush")
                .hasNoCause();
        assertThat(target.restore(dump)).doesNotContain("hush");
        assertThat(target.qelos.user("ada@example.test").password()).isEqualTo("hush-hush");
    }

    @Test
    void withoutAListOfMembersTheOwnersJoin() throws IOException {
        dumpShop();
        Files.delete(dump.resolve("members.json"));

        target.restore(dump);

        assertThat(target.qelos.workspace(CAFE).rolesOf(target.qelos.user("ada@example.test")))
                .containsExactly("member");
    }

    @Test
    void namesakesInQelosAreReportedBeforeAnyWrite() {
        dumpShop();
        String first = target.qelos.addWorkspace(CAFE).id();
        String second = target.qelos.addWorkspace(CAFE).id();

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("2 workspaces named", CAFE, first, second);
        assertThat(target.writes()).isZero();
    }

    @Test
    void aNameThatTwoOfTheDumpsWorkspacesHaveIsReported() {
        products(target);
        Goals.write(dump.resolve("workspaces.json"), "[{'_id': 'w1', 'name': 'Home'}, {'_id': 'w2', 'name': 'Home'}]");
        page("products", "[{'workspace': 'Home', 'name': 'Tea'}]");

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("page-1.json, entity 1", "\"Home\", [w1, w2]");
        assertThat(target.writes()).isZero();
    }

    @Test
    void namesakesInTheSourceAreReportedAndKeptApart() {
        FakeBlueprint products = products(source);
        products.add(ada, Map.of("name", "Tea"));
        products.add(ada, source.qelos.addWorkspace(CAFE), Map.of("name", "Mug"));

        source.dump(dump);
        target.restore(dump);

        assertThat(source.log.take()).contains("are all named \"" + CAFE + "\"");
        assertThat(target.restore(dump)).contains("0 workspaces. Entities: 0 created, 2 updated");
        assertThat(source.restore(dump)).contains("0 workspaces. Entities: 0 created, 2 updated");
        assertThat(target.qelos.blueprint("products").entities())
                .extracting(entity -> entity.workspaceId().orElseThrow())
                .doesNotHaveDuplicates();
    }

    @Test
    void unknownNamesAreAllReportedButADeletedOwnersIdIsKept() {
        products(target);
        page("products", "[{'user': 'nobody', 'workspace': 'Nowhere', 'name': 'Tea'}]");
        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("user \"nobody\"", "workspace \"Nowhere\"");

        String deleted = "0123456789abcdef01234567";
        page("products", "[{'user': '" + deleted + "', 'name': 'Tea'}]");

        assertThat(target.restore(dump)).contains("that id is kept");
        assertThat(target.qelos.blueprint("products").entities().get(0).userId())
                .contains(deleted);
    }
}
