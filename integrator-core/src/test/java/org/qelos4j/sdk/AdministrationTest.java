package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;

class AdministrationTest extends Behaviour {
    private static final List<String> NOBODY = List.of("0123456789abcdef01234567", "malformed");

    private final Account ada = tenant.addUser("ada");
    private final Account root = tenant.addUser("root", "admin");
    private final Administration admin = as(root).admin();

    private JsonNode stored(String id) {
        return tenant.asAdmin().get("/api/users/" + id);
    }

    @Test
    void listsUsersWithTheirEmailAddress() {
        assertThat(admin.users())
                .filteredOn(user -> user.id().equals(ada.id()))
                .singleElement()
                .satisfies(user -> {
                    assertThat(user.email()).contains(ada.username());
                    assertThat(user.firstName()).contains("ada");
                    assertThat(user.roles()).containsExactly("user");
                });
        assertThatThrownBy(as(ada).admin()::users).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void searchesLiterallyInAnyCase() {
        Account eve = tenant.addUser("e+vé");
        Account longer = tenant.addUser("xe+vé");
        assertThat(admin.searchUsers(tenant.unique("E+VÉ")))
                .extracting(QelosUser::id)
                .containsExactlyInAnyOrder(eve.id(), longer.id());
        for (String text : List.of(".*", "(", "a da", " ada", "\0")) {
            assertThat(admin.searchUsers(text)).isEmpty();
        }
        assertThat(admin.findUser(eve.username()).map(QelosUser::id)).contains(eve.id());
        assertThat(admin.findUser(tenant.email("ADA")).map(QelosUser::id)).contains(ada.id());
        assertThat(admin.findUser(tenant.email("da"))).isEmpty();
    }

    @Test
    void makesAUserWithEveryDetail() {
        SignUp details = SignUp.of(tenant.email("Zoe"), " zoe password ")
                .firstName("Zoë")
                .phone("555")
                .birthDate("1990-12-31");
        QelosUser zoe = admin.createUser(details, "editor");
        assertThat(zoe.email()).contains(tenant.email("zoe"));
        assertThat(zoe.roles()).containsExactly("editor");
        assertThat(stored(zoe.id()).path("birthDate").asText()).isEqualTo("1990-12-31");
        assertThat(stored(zoe.id()).path("phone").asText()).isEqualTo("555");
        StandaloneSdk asZoe = open(builder -> builder.signIn(tenant.email("Zoe"), " zoe password "));
        assertThat(asZoe.authentication().me().id()).isEqualTo(zoe.id());
    }

    @Test
    void makesAUserFromFields() {
        String id = admin.createUser(Map.of(
                        "username",
                        tenant.email("eve"),
                        "emailVerified",
                        true,
                        "socialLogins",
                        List.of("github"),
                        "internalMetadata",
                        Map.of("plan", "gold")))
                .id();
        JsonNode stored = stored(id);
        assertThat(stored.path("emailVerified").asBoolean()).isTrue();
        assertThat(stored.path("socialLogins")).isEqualTo(Client.json("['github']"));
        assertThat(stored.path("internalMetadata")).isEqualTo(Client.json("{'plan':'gold'}"));
    }

    @Test
    void aUserWhoWouldLoseAFieldIsNotMade() {
        int before = tenant.asAdmin().get("/api/users").size();
        Map.of(
                        "email",
                        "other@example.test",
                        "nickname",
                        "Evie",
                        "roles",
                        "admin",
                        "phone",
                        555,
                        "emailVerified",
                        "yes",
                        "metadata",
                        Map.of("undeclared", 1),
                        "password",
                        "")
                .forEach((field, value) -> assertThatThrownBy(
                                () -> admin.createUser(Map.of("username", tenant.email("eve"), field, value)))
                        .isInstanceOf(QelosArgumentException.class)
                        .hasMessageContaining(field));
        assertThatThrownBy(() -> admin.createUser(Map.of("username", tenant.email("e ve"))))
                .isInstanceOf(QelosArgumentException.class);
        for (String username : List.of(tenant.unique("eve"), tenant.email("ADA"))) {
            assertThatThrownBy(() -> admin.createUser(Map.of("username", username)))
                    .isInstanceOf(QelosValidationException.class);
        }
        assertThat(tenant.asAdmin().get("/api/users")).hasSize(before);
    }

    @Test
    void onlyAnAdminMakesAWorkspaceForOthersWhoExist() {
        Map<String, List<String>> members = Map.of(ada.id(), List.of("editor"));
        Workspace annex = admin.createWorkspace(Map.of("name", "Annex", "labels", List.of("shop")), members);
        JsonNode stored = tenant.asAdmin().get("/api/workspaces/" + annex.id() + "/members");
        assertThat(stored).singleElement().satisfies(member -> {
            assertThat(member.path("user").asText()).isEqualTo(ada.id());
            assertThat(member.path("roles")).isEqualTo(Client.json("['editor']"));
        });

        Map<String, String> shed = Map.of("name", tenant.unique("Shed"));
        assertThatThrownBy(() -> as(ada).admin().createWorkspace(shed, members))
                .isInstanceOf(QelosAccessException.class);
        for (String id : NOBODY) {
            assertThatThrownBy(() -> admin.createWorkspace(shed, Map.of(id, List.of("user"))))
                    .isInstanceOf(QelosNotFoundException.class);
        }
        assertThat(admin.workspaces())
                .extracting(Workspace::name)
                .contains("Annex")
                .doesNotContain(tenant.unique("Shed"));
    }

    @Test
    void onlyAnAdminActsAsAnotherUser() {
        String cafe = tenant.addWorkspace("Café Nord", ada);
        String notes = tenant.addBlueprint("notes", "{'properties':{'text':{'type':'string'}}}");
        QelosSdk asAda = admin.actingAs(ada.id(), cafe);
        var note = asAda.entities(notes).create(Map.of("text", "Hi"));
        assertThat(note.user()).contains(ada.id());
        assertThat(note.workspace()).contains(cafe);
        assertThat(asAda.authentication().me().fullName()).contains("ada");
        assertThat(asAda.workspaces().list().get(0).roles()).contains("admin");
        assertThatThrownBy(() -> asAda.workspaces().activate(cafe)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> as(ada).admin().actingAs(root.id())).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void actingAsNobodyOrInAStrangersWorkspaceNamesTheCause() {
        String roots = tenant.addWorkspace("Root's", root);
        for (String id : NOBODY) {
            assertThatThrownBy(() -> admin.actingAs(id)).isInstanceOf(QelosNotFoundException.class);
            assertThatThrownBy(() -> admin.actingAs(ada.id(), id)).isInstanceOf(QelosAccessException.class);
        }
        assertThatThrownBy(() -> admin.actingAs(ada.id(), roots)).hasMessageContaining("not a member");
    }

    @Test
    void actingAsAUserLendsNoneOfTheAdminsRights() {
        Administration asAda = admin.actingAs(ada.id()).admin();
        assertThatThrownBy(asAda::users).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(asAda::workspaces).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> asAda.findUser(root.username())).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> asAda.createUser(Map.of("username", tenant.email("eve"))))
                .isInstanceOf(QelosAccessException.class);
    }

    @Test
    void actingAsAUserChangesTheirProfileAndNotTheAdmins() {
        QelosUser changed = admin.actingAs(ada.id())
                .authentication()
                .updateProfile(Map.of("firstName", "Adah", "password", "new-password"));
        assertThat(changed.id()).isEqualTo(ada.id());
        assertThat(changed.firstName()).contains("Adah");
        assertThat(stored(root.id()).path("firstName").asText()).isEqualTo("root");
        assertThat(as(root).authentication().me().id()).isEqualTo(root.id());
        assertThat(open(builder -> builder.signIn(ada.username(), "new-password"))
                        .authentication()
                        .me()
                        .id())
                .isEqualTo(ada.id());
    }
}
