package org.qelos4j.micronaut.internal.guard;

import io.micronaut.core.annotation.AnnotationMetadata;
import io.micronaut.core.annotation.AnnotationValue;
import io.micronaut.inject.annotation.AnnotationMetadataHierarchy;
import java.util.ArrayList;
import java.util.List;
import org.qelos4j.RequireUser;
import org.qelos4j.spi.AccessRule;

/** Reads every {@link RequireUser} of a method and its class from Micronaut's metadata. */
public final class AnnotationRules {
    private AnnotationRules() {}

    public static List<AccessRule> of(AnnotationMetadata metadata) {
        List<AccessRule> rules = new ArrayList<>();
        collect(metadata, rules);
        return List.copyOf(rules);
    }

    /** {@code getAnnotation} merges class and method, so a method's roles would replace those of its class. */
    private static void collect(AnnotationMetadata wrapped, List<AccessRule> rules) {
        AnnotationMetadata metadata = wrapped.getTargetAnnotationMetadata();
        if (metadata instanceof AnnotationMetadataHierarchy levels) {
            levels.forEach(level -> collect(level, rules));
            return;
        }
        AnnotationValue<RequireUser> merged = metadata.getAnnotation(RequireUser.class);
        if (merged != null) {
            rules.add(AccessRule.of(
                    List.of(merged.stringValues("roles")),
                    List.of(merged.stringValues("workspaceRoles")),
                    merged.isTrue("workspace")));
        }
        // It also keeps only one @RequireUser when several of the app's own annotations each carry one.
        metadata.getAnnotationTypesByStereotype(RequireUser.class).stream()
                .filter(carrier -> carrier.isAnnotationPresent(RequireUser.class))
                .forEach(carrier -> rules.add(AccessRule.of(carrier.getAnnotation(RequireUser.class))));
    }
}
