package org.qelos4j.consumer.spring;

import static org.hamcrest.Matchers.startsWith;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.qelos4j.spring.test.WithQelosUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(HelloController.class)
class HelloTest {
    @Autowired
    MockMvc mvc;

    @Test
    void refusesAStranger() throws Exception {
        mvc.perform(get("/greeting")).andExpect(status().isUnauthorized());
    }

    @Test
    @WithQelosUser
    void greetsAUser() throws Exception {
        mvc.perform(get("/greeting")).andExpect(content().string(startsWith("Hello, ")));
    }
}
