package org.qelos4j.spring.internal.config;

import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Adds the {@code FakeQelos} bean where there can be one, with or without Boot. */
public final class StandInSelector implements ImportSelector {
    private final Environment environment;

    StandInSelector(Environment environment) {
        this.environment = environment;
    }

    @Override
    public String[] selectImports(AnnotationMetadata importer) {
        boolean possible = !environment.getProperty("qelos.stand-in", "false").equalsIgnoreCase("false")
                && ClassUtils.isPresent("org.qelos4j.testkit.FakeQelos", StandInSelector.class.getClassLoader());
        return possible ? new String[] {StandInConfiguration.class.getName()} : new String[0];
    }
}
