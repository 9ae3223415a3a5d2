package org.qelos4j.spring.internal.guard;

import org.qelos4j.QelosIntegrator;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Import;

/** Applies in every kind of Boot app, since one that cannot enforce a guard has to refuse it. */
@AutoConfiguration(afterName = "org.qelos4j.spring.QelosAutoConfiguration")
@ConditionalOnBean(QelosIntegrator.class)
@Import(GuardRegistrar.class)
public final class GuardAutoConfiguration {
    GuardAutoConfiguration() {}
}
