package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;

/**
 * A team on a Qelos with its payments, assets and plugins services. A real one is used only if {@code behaviour.services}
 * says that its payment provider and storage are mocks.
 */
abstract class Services extends Team {
    static final boolean IS_REAL = !System.getProperty("behaviour.url", "").isBlank();

    @BeforeEach
    void needsTheServices() {
        assumeTrue(!IS_REAL || Boolean.getBoolean("behaviour.services"), "behaviour.services is not set");
    }

    static void assertRefused(ThrowingCallable call, String code, String words) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        QelosException.class,
                        e -> assertThat(e.code()).as(e.getMessage()).isEqualTo(code))
                .hasMessageContaining(words);
    }
}
