package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.json.JsonMapper;
import org.junit.jupiter.api.Test;

class SerdeTest extends JsonContract {
    @Test
    void theMapperIsSerdes() {
        assertThat(app.bean(JsonMapper.class).getClass().getName()).startsWith("io.micronaut.serde.");
    }
}
