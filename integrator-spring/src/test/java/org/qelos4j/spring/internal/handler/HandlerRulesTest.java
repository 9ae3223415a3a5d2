package org.qelos4j.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.web.method.HandlerMethod;

class HandlerRulesTest {
    interface Plain {
        void handle();
    }

    interface Guarding {
        @RequireUser(roles = "of-interface")
        void handle();
    }

    @RequireUser(roles = "of-class")
    static class Base implements Plain {
        @Override
        @RequireUser(roles = "of-method")
        public void handle() {}
    }

    static class Derived extends Base implements Guarding {}

    private final HandlerRules rules = new HandlerRules();

    @Test
    void jdkProxyHidesNoRule() throws Exception {
        Object proxy = new ProxyFactory(new Base()).getProxy();

        assertThat(rules.of(new HandlerMethod(proxy, Plain.class.getMethod("handle"))))
                .flatMap(AccessRule::roles)
                .containsExactlyInAnyOrder("of-class", "of-method");
    }

    @Test
    void inheritedMethodHasTheRulesOfEachClassThatServesIt() throws Exception {
        Method inherited = Base.class.getMethod("handle");

        assertThat(rules.of(new HandlerMethod(new Base(), inherited))).hasSize(2);
        assertThat(rules.of(new HandlerMethod(new Derived(), inherited)))
                .flatMap(AccessRule::roles)
                .containsExactlyInAnyOrder("of-class", "of-method", "of-interface");
    }

    @Test
    void handlerThatIsNoMethodHasTheRulesOfItsClassAndMethods() {
        assertThat(rules.of(new Base())).flatMap(AccessRule::roles).containsExactly("of-class", "of-method");
    }
}
