package org.qelos4j.hosts.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.qelos4j.spring.test.QelosMockMvc.qelosUser;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.qelos4j.spring.test.AutoConfigureQelos;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

@SpringBootTest
@AutoConfigureMockMvc
@AutoConfigureQelos
class HomePageTest {
    @Autowired
    MockMvc mvc;

    @Autowired
    FakeQelos qelos;

    @Test
    void onlyAdminsGetIn() throws Exception {
        mvc.perform(get("/admin").with(qelosUser().roles("admin"))).andExpect(status().isOk());
        mvc.perform(get("/admin").with(qelosUser())).andExpect(status().isForbidden());
    }

    @Test
    void greetsTheUser() throws Exception {
        FakeUser eve = qelos.addUser("eve@example.test").named("Eve", "Example");

        mvc.perform(get("/").with(qelosUser(eve))).andExpect(content().string(containsString("Hello, Eve")));
    }

    @Test
    void aNameStaysText() throws Exception {
        FakeUser admin = qelos.addUser("markup@example.test", "admin").named("<b>", "Bold");

        assertThat(mvc.perform(get("/").with(qelosUser(admin)))
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .contains("Hello, &lt;b&gt;", "Admin")
                .doesNotContain("Sign in");
    }

    @Test
    void aVisitorIsAskedToSignIn() throws Exception {
        for (String path : new String[] {"/", "/skipped"}) {
            assertThat(mvc.perform(get(path)).andReturn().getResponse().getContentAsString())
                    .contains("Sign in")
                    .doesNotContain("Hello", "Admin");
        }
    }
}
