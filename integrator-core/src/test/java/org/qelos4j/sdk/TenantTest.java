package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Block;
import org.qelos4j.model.Blueprint;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

class TenantTest extends Shop {
    private final QelosSdk root = as(admin());

    @Test
    void managesBlueprints() {
        Map<String, Object> text = Map.of("type", "string");
        root.blueprints()
                .create(Map.of(
                        "identifier", "reviews",
                        "properties", Map.of("product", text, "stars", text),
                        "relations", List.of(Map.of("key", "product", "target", "products"))));
        assertThat(sdk.blueprints().list()).extracting(Blueprint::key).containsExactly("products", "reviews");
        assertThat(root.blueprints().find("reviews").orElseThrow().relations())
                .isEqualTo(Map.of("product", "products"));
        assertThat(root.entities("reviews").list(Query.where("stars", "4.5"))).isEmpty();

        root.blueprints().update("reviews", Map.of("properties", Map.of("stars", Map.of("type", "number"))));
        assertThatThrownBy(() -> root.entities("reviews").list(Query.where("stars", "4.5")))
                .hasMessageContaining("fraction");

        assertThatThrownBy(() -> sdk.blueprints().remove("reviews")).isInstanceOf(QelosAccessException.class);
        root.blueprints().remove("reviews");
        assertThat(sdk.blueprints().find("reviews")).isEmpty();
    }

    @Test
    void managesBlocks() {
        String id =
                root.blocks().create(Map.of("name", "Intro", "content", "Hi")).id();
        root.blocks().update(id, Map.of("content", "Hello"));
        assertThat(sdk.blocks().find(id).flatMap(Block::content)).contains("Hello");
        assertThat(root.blocks().list()).extracting(Block::name).containsExactly("Intro");
        root.blocks().remove(id);
        assertThat(sdk.blocks().find(id)).isEmpty();
    }

    @Test
    void readsAndChangesConfigurations() {
        record Limits(int seats, int projects) {}
        qelos.configuration("limits", Map.of("seats", 5, "projects", 2));
        root.configurations().update("limits", Map.of("seats", 9));
        assertThat(sdk.configurations().find("limits", Limits.class)).contains(new Limits(9, 2));
        assertThat(sdk.configurations().find("none")).isEmpty();
        assertThat(sdk.configurations().app().metadata()).containsKey("language");
    }

    @Test
    void callsLambdas() {
        record Greeting(String hello) {}
        qelos.lambda(
                "greet",
                call -> Map.of(
                        "hello",
                        call.parameter("name").orElseGet(() -> call.body().toString())));
        assertThat(sdk.lambdas().call("greet", Map.of("a", 1), Greeting.class).hello())
                .isEqualTo("{a=1}");
        assertThat(sdk.lambdas().request("GET", "greet").query("name", "Ada").as(Greeting.class))
                .isEqualTo(new Greeting("Ada"));
    }

    @Test
    void managesUsersAndSearchesLiterally() {
        Administration admin = root.admin();
        QelosUser eve = admin.createUser(SignUp.of("e+ve@example.test", "eve-pass-123"), "editor");
        admin.createUser(Map.of("username", "xe+ve@example.test"));
        assertThat(eve.roles()).containsExactly("editor");
        assertThat(admin.users()).hasSize(4);
        assertThat(admin.searchUsers("e+ve")).hasSize(2);
        assertThat(admin.searchUsers(".*")).isEmpty();
        assertThat(admin.findUser("e+ve@example.test").map(QelosUser::id)).contains(eve.id());
        assertThatThrownBy(sdk.admin()::users).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void onlyAnAdminMakesAWorkspaceForOthers() {
        Map<String, List<String>> members = Map.of(ada.id(), List.of("editor"));
        root.admin().createWorkspace(Map.of("name", "Annex"), members);
        assertThat(qelos.workspace("Annex").rolesOf(ada)).containsExactly("editor");
        assertThatThrownBy(() -> sdk.admin().createWorkspace(Map.of("name", "Shed"), members))
                .isInstanceOf(QelosAccessException.class);
        assertThat(root.admin().workspaces()).extracting(Workspace::name).containsExactly("Café Nord", "Annex");
    }

    @Test
    void onlyAnAdminActsAsAnotherUser() {
        String cafe = qelos.workspace("Café Nord").id();
        QelosSdk asAda = root.admin().actingAs(ada.id(), cafe);
        var tea = asAda.entities(Product.BLUEPRINT).create(new Product("Tea", null, null));
        assertThat(tea.user()).contains(ada.id());
        assertThat(tea.workspace()).contains(cafe);
        assertThat(asAda.workspaces().list().get(0).roles()).containsExactly("admin");
        assertThatThrownBy(() -> asAda.workspaces().activate(cafe)).isInstanceOf(QelosArgumentException.class);
        assertThat(root.authentication().me().hasRole("admin")).isTrue();

        String bob = qelos.addUser("bob@example.test").id();
        assertThatThrownBy(() -> sdk.admin().actingAs(bob)).isInstanceOf(QelosAccessException.class);
    }
}
