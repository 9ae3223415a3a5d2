package org.qelos4j.spring.test;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Reads {@link WithQelosUser}. It is JUnit's extension and not Spring's listener, as a standalone test has no context. */
final class AnnotatedUser implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext test) {
        WithQelosUser user = nearest(test);
        if (user != null) {
            Sessions.DEFAULT_USER.set(QelosMockMvc.qelosUser()
                    .roles(user.roles())
                    .workspace(user.workspace())
                    .workspaceRoles(user.workspaceRoles()));
        }
    }

    @Override
    public void afterEach(ExtensionContext test) {
        Sessions.DEFAULT_USER.remove();
    }

    private static @Nullable WithQelosUser nearest(ExtensionContext context) {
        return context.getElement()
                .map(element -> AnnotatedElementUtils.findMergedAnnotation(element, WithQelosUser.class))
                .or(() -> context.getParent().map(AnnotatedUser::nearest))
                .orElse(null);
    }
}
