package org.qelos4j.spring.boot3;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.qelos4j.shop.ShopApp;
import org.qelos4j.spring.test.WithQelosUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

/** Boot 3.5's own MockMvc, with Spring Security. */
class WithQelosUserTest {
    @ContextConfiguration(classes = ShopApp.class)
    @TestPropertySource(properties = "qelos.timeout.identity=15s")
    abstract static class Cases {
        @Autowired
        MockMvc mvc;

        @Test
        @WithQelosUser(
                roles = {"user", "editor"},
                workspace = "Acme")
        void signsIn() throws Exception {
            mvc.perform(get("/id")).andExpect(status().isOk());
            mvc.perform(get("/admin")).andExpect(status().isForbidden());
            mvc.perform(post("/products")).andExpect(content().string("Tea"));
        }

        @Test
        void otherTestsStayAnonymous() throws Exception {
            mvc.perform(get("/id")).andExpect(status().isUnauthorized());
        }
    }

    @Nested
    @WebMvcTest
    class Slice extends Cases {}

    @Nested
    @SpringBootTest
    @AutoConfigureMockMvc
    class Whole extends Cases {}
}
