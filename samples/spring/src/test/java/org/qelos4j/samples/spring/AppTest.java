package org.qelos4j.samples.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import jakarta.servlet.http.Cookie;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.web.servlet.MockMvc;

@SpringBootTest(properties = "qelos.timeout.identity=15s")
@AutoConfigureMockMvc
class AppTest {
    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @DynamicPropertySource
    static void useTheStandIn(DynamicPropertyRegistry properties) {
        properties.add("qelos.app-url", QELOS::url);
    }

    @Test
    void signsInAndListsProducts(@Autowired MockMvc mvc) throws Exception {
        QELOS.seedDemo();

        Cookie[] cookies = mvc.perform(post("/auth/login")
                        .formField("username", "bob@example.test")
                        .formField("password", "bob-demo-pass"))
                .andReturn()
                .getResponse()
                .getCookies();

        mvc.perform(get("/products")
                        .cookie(Stream.of(cookies)
                                .filter(cookie -> cookie.getMaxAge() != 0)
                                .toArray(Cookie[]::new)))
                .andExpect(jsonPath("$[?(@.name == 'Sea atlas')]").exists());
    }
}
