package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.model.Block;
import org.qelos4j.model.Entity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeTokens;

/** The examples of the SDK's pages in the manual. */
@ExtendWith(FakeQelosExtension.class)
class ManualTest {
    record Product(
            String name,
            Double price,
            Status status,
            @QelosName("launch-date") LocalDate launched) {}

    enum Status {
        @QelosName("active")
        ACTIVE,
        @QelosName("draft")
        DRAFT,
        @UnknownValue
        UNKNOWN
    }

    record Plan(String name) {}

    @Test
    void entitiesAndRawRequests(FakeQelos qelos) throws Exception {
        qelos.addBlueprint("products")
                .required("name", FakeBlueprint.Type.STRING)
                .optional("price", FakeBlueprint.Type.NUMBER)
                .oneOf("status", "active", "draft")
                .optional("launch-date", FakeBlueprint.Type.DATE);
        qelos.route("GET", "/api/plans", exchange -> exchange.respondJson(200, "[{\"name\":\"Pro\"}]"));
        String appUrl = qelos.url();
        String apiToken = qelos.addUser("ada@example.test").activeIn("Acme").apiToken();
        List<String> chunks = new ArrayList<>();

        try (StandaloneSdk sdk =
                QelosSdk.builder().appUrl(appUrl).apiToken(apiToken).build()) {
            Entities<Product> products = sdk.entities("products", Product.class);
            Entity<Product> tea = products.create(new Product("Tea", 9.5, Status.ACTIVE, null));
            products.update(tea.id(), Map.of("price", 11));

            Query query = Query.where("status", "active")
                    .and(Property.of("price").atLeast(5))
                    .search("tea", "name")
                    .sortDescending("price");
            List<Entity<Product>> page = products.list(query.limit(20).page(1));
            long matches = products.count(query);
            double total = products.sum("price", query);

            CompletableFuture<Long> count = sdk.async().entities("products").count();

            List<Plan> plans =
                    sdk.request("GET", "/api/plans").query("isActive", true).asList(Plan.class);

            RawRequest chat = sdk.request("POST", "/api/ai/chat").json(Map.of("message", "Hello"));
            try (Stream<ServerSentEvent> events = chat.events()) {
                events.forEach(event -> chunks.add(event.data()));
            }

            assertThat(page).hasSize(1);
            assertThat(matches).isEqualTo(1);
            assertThat(total).isEqualTo(11);
            assertThat(count.get(10, TimeUnit.SECONDS)).isEqualTo(1);
            assertThat(plans).containsExactly(new Plan("Pro"));
            assertThat(chunks).hasSize(4);
        }
    }

    @Test
    void aNewUserWithAWorkspace(FakeQelos qelos) {
        String username = "ada@example.test";
        String password = "a-long-password";

        try (StandaloneSdk sdk = QelosSdk.builder().appUrl(qelos.url()).build()) {
            sdk.authentication().signUp(SignUp.of(username, password).firstName("Ada"));
            QelosUser user = sdk.authentication().updateProfile(Map.of("lastName", "Example"));

            Workspace team = sdk.workspaces().create("Acme");
            sdk.workspaces().activate(team.id());
            sdk.invites().send(team.id(), "colleague@example.test");

            assertThat(user.lastName()).contains("Example");
            assertThat(sdk.authentication().me().tokenWorkspaceId()).contains(team.id());
            assertThat(sdk.invites().sent(team.id())).hasSize(1);
        }
    }

    @Test
    void aBlock(FakeQelos qelos) {
        String adminToken = qelos.addUser("ada@example.test", "admin").apiToken();

        try (StandaloneSdk sdk =
                QelosSdk.builder().appUrl(qelos.url()).apiToken(adminToken).build()) {
            Block notice = sdk.blocks().create(Map.of("name", "notice", "content", "Closed on Monday"));
            String text = sdk.blocks().find(notice.id()).flatMap(Block::content).orElse("");

            assertThat(text).isEqualTo("Closed on Monday");
        }
    }

    @Test
    void aStoredPair(FakeQelos qelos) {
        FakeTokens expired = qelos.addUser("ada@example.test").expiredTokenPair();
        AtomicReference<TokenPair> vault =
                new AtomicReference<>(TokenPair.of(expired.accessToken(), expired.refreshToken()));
        String appUrl = qelos.url();

        StandaloneSdk sdk = QelosSdk.builder()
                .appUrl(appUrl)
                .tokens(vault.get())
                .onTokens(vault::set)
                .build();

        try (sdk) {
            sdk.authentication().me();
        }
        assertThat(vault.get().refreshToken()).isNotEqualTo(expired.refreshToken());
    }
}
