package org.qelos4j.spring.internal.config;

import org.qelos4j.QelosConfigException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a bad setting without a stack trace. */
public final class QelosFailureAnalyzer extends AbstractFailureAnalyzer<QelosConfigException> {
    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, QelosConfigException cause) {
        return new FailureAnalysis(
                cause.getMessage(), "Correct " + cause.key() + " in the app's configuration or environment.", cause);
    }
}
