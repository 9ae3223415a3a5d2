package org.qelos4j.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.spring.test.QelosMockMvc.noQelosUser;
import static org.qelos4j.spring.test.QelosMockMvc.qelosUser;
import static org.qelos4j.spring.test.QelosMockMvc.withQelos;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.http.Cookie;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.test.WithQelosUser;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class StandaloneTest {
    final MockMvc mvc = MockMvcBuilders.standaloneSetup(new ShopController())
            .apply(withQelos())
            .build();

    @Test
    void guardsHold() throws Exception {
        mvc.perform(get("/admin")).andExpect(status().isUnauthorized());
        mvc.perform(get("/late")).andExpect(status().isUnauthorized());
        mvc.perform(get("/admin").with(qelosUser())).andExpect(status().isForbidden());
        mvc.perform(get("/admin").with(qelosUser().roles("admin"))).andExpect(status().isOk());
    }

    @Test
    @WithQelosUser(workspace = "Café", workspaceRoles = "owner")
    void parametersAndTheSdkWork() throws Exception {
        mvc.perform(get("/workspace").accept("text/plain;charset=UTF-8"))
                .andExpect(content().string("Café [owner]"));
        mvc.perform(post("/products")).andExpect(content().string("Tea"));
    }

    @Test
    void takesSettingsOfItsOwn() throws Exception {
        QelosConfig config = QelosConfig.builder()
                .set("stand-in", "true")
                .set("require-auth", "true")
                .build();
        try (QelosIntegrator integrator = QelosIntegrator.builder(config).build()) {
            MockMvcBuilders.standaloneSetup(new ShopController())
                    .apply(withQelos(integrator))
                    .build()
                    .perform(get("/theme"))
                    .andExpect(status().isUnauthorized());
        }
    }

    @Test
    void aUserWithoutTheConfigurerSaysWhatIsMissing() {
        MockMvc bare = MockMvcBuilders.standaloneSetup(new ShopController()).build();

        assertThatThrownBy(() -> bare.perform(get("/admin").with(qelosUser()))).hasMessageContaining("withQelos()");
    }

    @Nested
    @WithQelosUser(roles = "admin")
    class AsAdmin {
        @Test
        void theUserIsTheSameThroughoutATest() throws Exception {
            String id = mvc.perform(get("/id")).andReturn().getResponse().getContentAsString();

            assertThat(id).hasSize(24);
            mvc.perform(get("/id")).andExpect(content().string(id));
        }

        @Test
        @WithQelosUser(workspaceRoles = "owner")
        void aMethodReplacesItsClass() throws Exception {
            mvc.perform(get("/admin")).andExpect(status().isForbidden());
            mvc.perform(get("/workspace")).andExpect(content().string("Test workspace [owner]"));
        }

        @Test
        void aRequestReplacesItsTest() throws Exception {
            mvc.perform(get("/admin")).andExpect(status().isOk());
            mvc.perform(get("/admin").with(qelosUser())).andExpect(status().isForbidden());
            mvc.perform(get("/admin").with(noQelosUser())).andExpect(status().isUnauthorized());
            mvc.perform(get("/admin").header("Cookie", "qlt_0=stale")).andExpect(status().isUnauthorized());
        }

        @Test
        void otherCookiesStay() throws Exception {
            mvc.perform(get("/theme").cookie(new Cookie("theme", "dark")))
                    .andExpect(content().string("dark AUTHENTICATED"));
        }
    }
}
