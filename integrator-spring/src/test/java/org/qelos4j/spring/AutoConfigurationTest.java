package org.qelos4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosConfigException;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.internal.config.EnvironmentSettings;
import org.qelos4j.spring.internal.config.QelosFailureAnalyzer;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class AutoConfigurationTest {
    private static final String URL = "http://127.0.0.1:1";

    private final WebApplicationContextRunner runner =
            new WebApplicationContextRunner().withConfiguration(AutoConfigurations.of(QelosAutoConfiguration.class));

    @Test
    void everyBeanGivesWay() {
        runner.run(context -> {
            List<String> ours = Stream.of(context.getBeanDefinitionNames())
                    .filter(name -> name.startsWith("qelos"))
                    .toList();
            assertThat(ours).hasSize(11);
            for (String name : ours) {
                Object own = context.getBean(name);
                runner.withInitializer(next -> next.getBeanFactory().registerSingleton(name, own))
                        .run(next -> assertThat(next.containsBeanDefinition(name))
                                .as(name)
                                .isFalse());
            }
        });
    }

    @Test
    void configBeanReplacesTheProperties() {
        runner.withPropertyValues("qelos.require-auth=ture")
                .withBean(
                        QelosConfig.class,
                        () -> QelosConfig.builder().appUrl(URL).build())
                .run(context -> assertThat(
                                context.getBean(QelosIntegrator.class).config().appUrl())
                        .contains(URI.create(URL)));
    }

    @Test
    void workerWithNoWebServerGetsTheIntegratorAlone() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(QelosAutoConfiguration.class))
                .run(context ->
                        assertThat(context).hasSingleBean(QelosIntegrator.class).doesNotHaveBean(Filter.class));
    }

    @Test
    void unconfiguredAdapterAddsNoMeter() {
        runner.withBean(MeterRegistry.class, io.micrometer.core.instrument.simple.SimpleMeterRegistry::new)
                .run(context -> assertThat(context.getBean(MeterRegistry.class).getMeters())
                        .isEmpty());
    }

    @Test
    void badSettingIsReportedByItsKey() {
        runner.withPropertyValues("qelos.requireAuth=ture").run(context -> {
            FailureAnalysis analysis = new QelosFailureAnalyzer().analyze(context.getStartupFailure());
            assertThat(analysis.getDescription()).contains("qelos.require-auth", "ture");
        });
    }

    @Test
    void springsPrecedenceHoldsAndUrlOverridesApply() {
        Map<String, Object> arguments = Map.of("qelos.appUrl", "${base}/api", "base", URL);
        Map<String, Object> variables = Map.of("QELOS_APP_URL", "http://127.0.0.1:2");
        Map<String, Object> file = Map.of("qelos.app-url", "${never.resolved}");

        assertThat(read(List.of(arguments, variables, file)).appUrl()).contains(URI.create(URL));
        assertThat(read(List.of(variables, file)).appUrl()).contains(URI.create("http://127.0.0.1:2"));
        assertThat(read(List.of(arguments, Map.of("QELOS_IP", "127.0.0.1:3"))).appUrl())
                .contains(URI.create("http://127.0.0.1:3"));
        assertThatThrownBy(() -> read(List.of(file))).hasMessageContainingAll("qelos.app-url", "placeholder");
    }

    @Test
    void mistypedKeysAndShapesStopStartUp() {
        for (String name : List.of("qelos.require-atuh", "QELOS_REQUIRE_ATUH", "qelos.routes.roles[0].pattern")) {
            assertThatThrownBy(() -> read(List.of(Map.of(name, "true"))))
                    .isInstanceOf(QelosConfigException.class)
                    .hasMessageContaining(name);
        }
    }

    @Test
    void yamlListsAndMapsWork() throws IOException {
        String yaml = """
                qelos:
                  routes:
                    protected: [/one, /two]
                    roles:
                      /three: admin
                      "[/four]": [admin, editor]
                """;
        var source = new YamlPropertySourceLoader()
                .load("yaml", new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8)))
                .get(0);
        runner.withInitializer(context -> {
                    context.getEnvironment().getPropertySources().addLast(source);
                    context.getEnvironment()
                            .getPropertySources()
                            .addLast(new MapPropertySource("lower", Map.of("qelos.routes.protected[2]", "/five")));
                })
                .run(context -> {
                    for (String path : List.of("/one", "/two", "/three", "/four", "/five")) {
                        MockHttpServletResponse response = new MockHttpServletResponse();
                        context.getBean("qelosFilter", Filter.class)
                                .doFilter(new MockHttpServletRequest("GET", path), response, new MockFilterChain());
                        assertThat(response.getStatus()).as(path).isEqualTo(path.equals("/five") ? 200 : 401);
                    }
                });
    }

    @Test
    void ideMetadataHasEveryKeyWithAUsableDefault() throws IOException {
        var resource = getClass()
                .getClassLoader()
                .resources("META-INF/spring-configuration-metadata.json")
                .filter(url -> url.getPath().contains("integrator-spring"))
                .findFirst()
                .orElseThrow();
        List<String> names = new ArrayList<>();
        QelosConfig.Builder defaults = QelosConfig.builder();
        try (InputStream in = resource.openStream()) {
            String json = new String(in.readAllBytes(), UTF_8);
            for (Object entry :
                    (List<?>) JsonParserFactory.getJsonParser().parseMap(json).get("properties")) {
                Map<?, ?> property = (Map<?, ?>) entry;
                String name = (String) property.get("name");
                names.add(name);
                defaults.set(
                        name,
                        property.get("defaultValue") instanceof List
                                ? ""
                                : Objects.toString(property.get("defaultValue"), ""));
                assertThat((String) property.get("description")).endsWith(".");
            }
        }
        assertThat(names).containsExactlyInAnyOrderElementsOf(QelosConfig.keys());
        assertThat(defaults.build().appUrl()).isEmpty();
    }

    private static QelosConfig read(List<Map<String, Object>> sources) {
        MockEnvironment environment = new MockEnvironment();
        for (int i = 0; i < sources.size(); i++) {
            environment.getPropertySources().addLast(new MapPropertySource("source" + i, sources.get(i)));
        }
        return EnvironmentSettings.read(environment);
    }
}
