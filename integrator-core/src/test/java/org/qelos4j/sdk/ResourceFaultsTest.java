package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Workspace and content calls that need a fault, the call record or a changed tenant, and so the stand-in. */
class ResourceFaultsTest extends Shop {
    private final String cafe = qelos.workspace("Café Nord").id();

    @Test
    void aSessionListsWorkspacesInOneCall() {
        assertThat(sdk.workspaces().list().get(0).roles()).containsExactly("admin");
        assertThat(qelos.calls().count()).isEqualTo(1);
        QelosSdk byToken = open(builder -> builder.apiToken(ada.apiToken()));
        assertThat(byToken.workspaces().list().get(0).roles()).containsExactly("admin");
    }

    @Test
    void aTokenThatWantsToActivateSendsNothing() {
        QelosSdk byToken = open(builder -> builder.apiToken(ada.apiToken()));
        assertThatThrownBy(() -> byToken.workspaces().activate(cafe)).isInstanceOf(QelosArgumentException.class);
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void hiddenInvitesAreNotOverwritten() {
        qelos.on("GET", "/api/workspaces/*").respond(200, "{\"_id\":\"" + cafe + "\"}");
        assertThatThrownBy(() -> sdk.invites().send(cafe, "eve@example.test")).isInstanceOf(QelosAccessException.class);
        assertThat(qelos.calls().count()).isEqualTo(1);
    }

    @Test
    void noWorkspaceIsMadeUnderSettingsThatQelosFailsOn() {
        Map<String, ?> labelled = Map.of("name", "Annex", "labels", List.of("shop"));
        qelos.configuration("workspace-configuration", Map.of("isActive", true));
        assertThatThrownBy(() -> sdk.workspaces().create(labelled))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContainingAll("labels", "workspace-configuration");

        qelos.configuration("workspace-configuration", Map.of("labels", List.of(Map.of("value", List.of("shop")))));
        assertThatThrownBy(() -> sdk.workspaces().create("Annex")).isInstanceOf(QelosValidationException.class);
        assertThat(sdk.workspaces().create(labelled).labels()).containsExactly("shop");

        qelos.configuration("workspace-configuration", Map.of("creationPrivilegedRoles", "user"));
        assertThatThrownBy(() -> sdk.workspaces().create(labelled)).hasMessageContaining("creationPrivilegedRoles");
    }

    @Test
    void aFieldThatTheReplyLacksIsNamed() {
        qelos.on("PUT", "/api/workspaces/*").respond(200, "{\"_id\":\"" + cafe + "\",\"name\":\"Sud\"}");
        assertThatThrownBy(() -> sdk.workspaces().update(cafe, Map.of("name", "Sud", "logo", "a.png")))
                .hasMessageContaining("\"logo\"")
                .hasMessageNotContaining("\"name\"")
                .isInstanceOfSatisfying(
                        QelosException.class, e -> assertThat(e.code()).isEqualTo("STORED_OTHERWISE"));
    }

    @Test
    void aBlueprintThatWasMadeButNotRefreshedSaysSo() {
        Blueprints blueprints = as(admin()).blueprints();
        qelos.on("PUT", "/api/blueprints/*").respond(503, "{}");
        assertThatThrownBy(() -> blueprints.create(Map.of("identifier", "notes")))
                .hasMessageContaining("update(key");
        assertThat(blueprints.find("notes")).isPresent();
    }
}
