package org.qelos4j.hosts.boot.cxf;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Test;
import org.qelos4j.RequireUser;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

class CxfTest {
    @EnableAutoConfiguration
    static class App {}

    @Path("notes")
    public static class Notes {
        @GET
        @RequireUser
        public String list() {
            return "secret";
        }
    }

    @Test
    void aGuardedResourceStopsTheApp() {
        assertThatThrownBy(() ->
                        new SpringApplication(App.class, Notes.class).run().close())
                .hasStackTraceContaining("CxfTest$Notes is a JAX-RS resource, and CXF does not apply");
    }
}
