package org.qelos4j.quarkus.test;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.extension.RegisterExtension;

class LazySecurityTest extends SecurityCases {
    @RegisterExtension
    static final QuarkusUnitTest APP = app("quarkus.http.auth.proactive=false");
}
