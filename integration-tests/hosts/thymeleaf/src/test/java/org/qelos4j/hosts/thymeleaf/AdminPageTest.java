package org.qelos4j.hosts.thymeleaf;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.qelos4j.spring.test.WithQelosUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(PageController.class)
class AdminPageTest {
    @Autowired
    MockMvc mvc;

    @Test
    @WithQelosUser(roles = "admin", workspace = "Acme", workspaceRoles = "owner")
    void anAdminGetsIn() throws Exception {
        mvc.perform(get("/admin")).andExpect(status().isOk());
    }

    @Test
    void aVisitorDoesNot() throws Exception {
        mvc.perform(get("/admin")).andExpect(status().isUnauthorized());
    }
}
