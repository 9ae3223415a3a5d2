package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.core.reflect.ClassUtils;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own, with Jackson Databind and none of the other optional modules. */
@Tag("databind")
class DatabindTest extends JsonContract {
    @Test
    void nothingOptionalIsNeeded() {
        assertThat(List.of(
                        "io.micronaut.serde.Serializer",
                        "io.micronaut.security.filters.SecurityFilter",
                        "io.micrometer.core.instrument.MeterRegistry"))
                .noneMatch(name -> ClassUtils.isPresent(name, getClass().getClassLoader()));
        assertThat(app.get("/user").body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
        assertThat(app.get("/needs/user").body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
        assertThat(app.get("/api/me", app.user()).statusCode()).isEqualTo(200);
    }
}
