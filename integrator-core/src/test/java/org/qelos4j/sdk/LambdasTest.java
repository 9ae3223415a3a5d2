package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LambdasTest extends Shop {
    record Greeting(String hello) {}

    @Test
    void callsAFunction() {
        qelos.lambda(
                "greet",
                call -> Map.of(
                        "hello",
                        call.parameter("name").orElseGet(() -> call.body().toString())));
        assertThat(sdk.lambdas().call("greet", Map.of("a", 1), Greeting.class).hello())
                .isEqualTo("{a=1}");
        assertThat(sdk.lambdas().request("GET", "greet").query("name", "Ada").as(Greeting.class))
                .isEqualTo(new Greeting("Ada"));
    }

    @Test
    void refusesInputThatWouldArriveChanged() {
        for (Object input : List.of(List.of("a"), "text", Map.of("id", Long.MAX_VALUE))) {
            assertThatThrownBy(() -> sdk.lambdas().call("greet", input, Greeting.class))
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void saysWhyAFunctionIsNotFound() {
        assertThatThrownBy(() -> sdk.lambdas().call(Team.MISSING, Map.of(), Greeting.class))
                .isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(() -> sdk.lambdas().call("greet", Map.of(), Greeting.class))
                .hasMessageContaining("24 hex digits");
    }
}
