package org.qelos4j.shop;

import static org.qelos4j.spring.test.QelosMockMvc.noQelosUser;
import static org.qelos4j.spring.test.QelosMockMvc.qelosUser;
import static org.qelos4j.spring.test.QelosMockMvc.withQelos;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.Filter;
import org.junit.jupiter.api.Test;
import org.qelos4j.spring.test.WithQelosUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The URLs stand for those in an app's own settings. */
@SpringBootTest(properties = {"qelos.app-url=${NOT_SET}", "QELOS_IP=127.0.0.1:1", "qelos.timeout.identity=15s"})
class WebAppContextTest {
    @Autowired
    WebApplicationContext context;

    @Test
    @WithQelosUser(roles = "admin")
    void guardsAndTheProxyWork() throws Exception {
        MockMvc mvc =
                MockMvcBuilders.webAppContextSetup(context).apply(withQelos()).build();

        mvc.perform(get("/admin")).andExpect(status().isOk());
        mvc.perform(get("/api/me")).andExpect(status().isOk());
        mvc.perform(get("/admin").with(noQelosUser())).andExpect(status().isUnauthorized());
    }

    @Test
    void springSecuritySeesTheUserInEitherOrder(@Autowired FakeQelos qelos) throws Exception {
        FakeUser eve = qelos.addUser("eve@example.test", "editor");
        Filter security = context.getBean("springSecurityFilterChain", Filter.class);
        MockMvc first = MockMvcBuilders.webAppContextSetup(context)
                .apply(withQelos())
                .addFilters(security)
                .build();
        MockMvc last = MockMvcBuilders.webAppContextSetup(context)
                .addFilters(security)
                .apply(withQelos())
                .build();

        for (MockMvc mvc : new MockMvc[] {first, last}) {
            mvc.perform(get("/id").with(qelosUser(eve))).andExpect(content().string(eve.id()));
            mvc.perform(get("/id").with(qelosUser())).andExpect(status().isForbidden());
            mvc.perform(get("/id")).andExpect(status().isUnauthorized());
        }
    }
}
