package org.qelos4j.samples.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(controllers = HomeController.class, properties = "qelos.timeout.identity=15s")
class HomeControllerTest {
    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @DynamicPropertySource
    static void useTheStandIn(DynamicPropertyRegistry properties) {
        properties.add("qelos.app-url", QELOS::url);
    }

    @Test
    void onlyAdminsGetIn(@Autowired MockMvc mvc) throws Exception {
        FakeUser ada = QELOS.addUser("ada@example.test", "admin");

        mvc.perform(get("/admin")).andExpect(status().isUnauthorized());
        mvc.perform(get("/admin").header("Cookie", ada.sessionCookie()))
                .andExpect(jsonPath("$._id").value(ada.id()));
    }
}
