package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;

/** What Qelos does to users without the SDK's care. The stand-in has to do the same. */
class RawUsersTest extends Behaviour {
    private final Account ada = tenant.addUser("ada");
    private final Client admin = tenant.asAdmin();
    private final Client guest = tenant.asGuest();

    @Test
    void aSignUpLosesDetailsAndItsSessionHasNoEmail() {
        String username = tenant.unique("Eve");
        Map<String, String> details = Map.of(
                "username",
                username,
                "password",
                "long-enough",
                "email",
                "eve@example.test",
                "firstName",
                "Eve",
                "phone",
                "555",
                "birthDate",
                "1990-12-15T12:00:00",
                "authType",
                "oauth");
        String token = guest.post("/api/signup", details).at("/payload/token").asText();
        JsonNode me = guest.with("Authorization", "Bearer " + token).get("/api/me");
        assertThat(me.has("email")).isFalse();

        String id = me.path("_id").asText();
        assertThat(admin.get("/api/users?select=email,phone,fullName,birthDate&_id=" + id))
                .isEqualTo(Client.json(String.format(
                        "[{'_id':'%s','email':'%s@null','fullName':'Eve undefined','birthDate':'1990-11-06'}]",
                        id, tenant.unique("eve"))));
        assertThat(guest.send("POST", "/api/signin", details).status()).isEqualTo(401);
    }

    @Test
    void aSignUpNeedsAnEmailAddressAndAPlainFirstName() {
        assertThat(guest.post(
                        "/api/signup",
                        Map.of("username", tenant.email("zoe"), "password", "long-enough", "firstName", "Zoë")))
                .isEqualTo(Client.json(
                        "{'errors':{'email':{'code':'INVALID_EMAIL'},'firstName':{'code':'INVALID_NAME'}}}"));
    }

    @Test
    void aProfileChangeUnderImpersonationIsTheAdmins() {
        Account root = tenant.addUser("root", "admin");
        Client asAda = root.client().with("x-impersonate-user", ada.id());
        asAda.post("/api/me", "{'firstName':'Changed','metadata':{'theme':'dark'}}");
        assertThat(admin.get("/api/users/" + ada.id()).path("firstName").asText())
                .isEqualTo("ada");
        JsonNode stored = asAda.get("/api/users/" + root.id());
        assertThat(stored.path("firstName").asText()).isEqualTo("Changed");
        assertThat(stored.has("metadata")).isFalse();
    }

    @Test
    void anAdminsUpdateIgnoresSomeFields() {
        String path = "/api/users/" + ada.id();
        admin.put(
                path,
                "{'lastName':'Stone','roles':['editor'],'phone':'555','emailVerified':true,'socialLogins':['github']}");
        assertThat(admin.get(path))
                .isEqualTo(Client.json(String.format(
                        "{'_id':'%s','username':'%s','firstName':'ada','lastName':'Stone','roles':['editor'],"
                                + "'emailVerified':false,'socialLogins':[],'internalMetadata':{}}",
                        ada.id(), ada.username())));
    }

    @Test
    void aQueryThatCannotRunFindsNobody() {
        assertThat(admin.get("/api/users?username=(")).isEmpty();
        assertThat(admin.get("/api/users?_id=malformed," + ada.id())).isEmpty();
    }
}
