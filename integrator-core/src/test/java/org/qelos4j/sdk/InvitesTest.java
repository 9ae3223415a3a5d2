package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Workspace;

class InvitesTest extends Team {
    private final Invites invites = sdk.invites();

    @Test
    void anInviteLeavesTheOthersAlone() {
        JsonNode others = tenant.asAdmin()
                .put(
                        path(cafe),
                        "{'invites':[{'email':'Eve@example.test','name':'Eve','roles':['admin']},{'phone':'123'}]}")
                .path("invites");
        invites.send(cafe, "max@example.test");
        invites.send(cafe, "Max@example.test", "member");
        assertThat(invites.sent(cafe)).hasSize(3);
        invites.revoke(cafe, "MAX@example.test");
        assertThat(stored(cafe).path("invites")).isEqualTo(others);
        assertThatThrownBy(() -> invites.revoke(cafe, "max@example.test")).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void anAddressInAnyLetterCaseReachesItsUser() {
        Invites bobs = as(bob).invites();
        String shouted = bob.username().toUpperCase(Locale.ROOT);
        tenant.asAdmin().put(path(cafe), Map.of("invites", List.of(Map.of("email", shouted))));
        assertThat(bobs.received()).isEmpty();

        invites.send(cafe, " " + shouted);
        List<String> promised = invites.sent(cafe).get(0).roles();
        assertThat(bobs.received()).extracting(Workspace::id).containsExactly(cafe);
        bobs.accept(cafe);
        assertThat(as(bob).workspaces().list().get(0).roles()).isEqualTo(promised);
        assertThat(stored(cafe).path("invites")).isEmpty();
    }

    @Test
    void decliningUsesTheInviteUp() {
        invites.send(cafe, bob.username());
        Invites bobs = root.admin().actingAs(bob.id()).invites();
        bobs.decline(cafe);
        assertThatThrownBy(() -> bobs.accept(cafe)).isInstanceOf(QelosNotFoundException.class);
        assertThat(usersIn(cafe)).containsExactly(ada.id());
    }

    @Test
    void refusesAnInviteThatWouldNotDoWhatItSays() {
        assertThatThrownBy(() -> invites.send(cafe, bob.username(), "editor"))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining("setMemberRoles");
        for (String email : List.of("", " ", "bob", ada.username().toUpperCase(Locale.ROOT))) {
            assertThatThrownBy(() -> invites.send(cafe, email)).isInstanceOf(QelosArgumentException.class);
        }
        assertThat(stored(cafe).path("invites")).isEmpty();
    }

    @Test
    void aMemberWhoAcceptsIsListedOnce() {
        invites.send(cafe, bob.username());
        tenant.addMember(cafe, bob, "editor");
        as(bob).invites().accept(cafe);
        assertThat(usersIn(cafe)).containsExactly(ada.id(), bob.id());
        assertThat(stored(cafe).path("invites")).isEmpty();
    }

    @Test
    void aCredentialWithNoEmailIsToldToSignInAgain() {
        tenant.asAdmin().put(path(cafe), "{'invites':[{'phone':'123'}]}");
        Map<String, String> details = Map.of(
                "username",
                tenant.email("eve"),
                "email",
                tenant.email("eve"),
                "password",
                "eve-password",
                "firstName",
                "Eve",
                "lastName",
                "Ng");
        String cookie = tenant.asGuest()
                .send("POST", "/api/signup", details)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        QelosSdk eves = open(builder -> builder.session(cookie.split(";", 2)[0]));
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                eves.invites()::received,
                () -> eves.invites().accept(cafe),
                () -> eves.invites().decline(cafe))) {
            assertThatThrownBy(call).isInstanceOf(QelosArgumentException.class).hasMessageContaining("Sign in again");
        }
        assertThat(stored(cafe).path("invites")).hasSize(1);

        invites.send(cafe, tenant.email("eve"));
        eves.authentication().signIn(tenant.email("eve"), "eve-password");
        assertThat(eves.invites().received()).hasSize(1);
    }
}
