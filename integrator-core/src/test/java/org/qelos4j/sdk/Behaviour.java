package org.qelos4j.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.OnBothBackends;
import org.qelos4j.tenant.Tenant;

/** A tenant on either backend, and SDKs for it that are closed after the test. */
@OnBothBackends
abstract class Behaviour {
    private final List<StandaloneSdk> opened = new ArrayList<>();

    final Tenant tenant = Tenant.open();

    StandaloneSdk as(Account user) {
        return open(builder -> builder.session(user.sessionCookie()));
    }

    StandaloneSdk open(UnaryOperator<QelosSdk.Builder> settings) {
        StandaloneSdk made =
                settings.apply(QelosSdk.builder().appUrl(tenant.url())).build();
        opened.add(made);
        return made;
    }

    @AfterEach
    void close() {
        opened.forEach(StandaloneSdk::close);
        tenant.close();
    }
}
