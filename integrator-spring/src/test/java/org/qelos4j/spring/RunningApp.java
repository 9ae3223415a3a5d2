package org.qelos4j.spring;

import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A Boot app on a loopback port. It uses only what Boot 3.5 and 4 have in common. */
final class RunningApp implements AutoCloseable {
    final ConfigurableApplicationContext context;
    final Browser browser;

    RunningApp(Class<?> app, String... properties) {
        context = new SpringApplicationBuilder(app)
                .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                .properties("spring.main.banner-mode=off", "logging.level.root=warn")
                .properties(properties)
                .run();
        browser = new Browser(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @Override
    public void close() {
        context.close();
    }
}
