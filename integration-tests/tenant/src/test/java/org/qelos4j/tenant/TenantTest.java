package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

@OnBothBackends
class TenantTest {
    @Test
    void clearsWhatATestMadeAndNothingOlder() {
        try (Tenant tenant = Tenant.open()) {
            Account ada = tenant.addUser("ada");
            String cafe = tenant.addWorkspace("Café", ada);
            Account bob = tenant.addUser("bob");
            tenant.addMember(cafe, bob, "user");
            String notes = tenant.addBlueprint("notes", "{'properties': {'text': {'type': 'string'}}}");
            bob.client().post("/api/blueprints/" + notes + "/entities", "{'metadata': {'text': 'Hello'}}");
            assertThat(tenant.entities(notes).get(0).path("workspace").asText()).isEqualTo(cafe);

            tenant.clear();

            assertThat(tenant.asAdmin().get("/api/users").findValuesAsText("_id"))
                    .contains(tenant.admin().id())
                    .doesNotContain(ada.id(), bob.id());
            assertThat(tenant.asAdmin().get("/api/workspaces/all").findValuesAsText("_id"))
                    .doesNotContain(cafe);
            assertThat(tenant.asAdmin().get("/api/blueprints").findValuesAsText("identifier"))
                    .doesNotContain(notes);
        }
    }
}
