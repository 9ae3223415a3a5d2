package org.qelos4j.micronaut.internal.binding;

import io.micronaut.context.annotation.Factory;
import io.micronaut.core.type.Argument;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/** The parameter types that come from the caller's context. */
@Factory
final class BinderFactory {
    @Singleton
    TypedRequestArgumentBinder<QelosContext> context() {
        return CallerBinder.always(Argument.of(QelosContext.class), context -> context);
    }

    @Singleton
    TypedRequestArgumentBinder<QelosSdk> sdk() {
        return CallerBinder.always(Argument.of(QelosSdk.class), QelosContext::sdk);
    }

    @Singleton
    TypedRequestArgumentBinder<QelosUser> user() {
        return new CallerBinder<>(Argument.of(QelosUser.class), QelosContext::user, QelosContext::requireUser);
    }

    @Singleton
    TypedRequestArgumentBinder<Optional<QelosUser>> optionalUser() {
        return CallerBinder.always(Argument.optionalOf(QelosUser.class), QelosContext::user);
    }

    @Singleton
    TypedRequestArgumentBinder<Workspace> workspace() {
        return new CallerBinder<>(
                Argument.of(Workspace.class), QelosContext::workspace, QelosContext::requireWorkspace);
    }

    @Singleton
    TypedRequestArgumentBinder<Optional<Workspace>> optionalWorkspace() {
        return CallerBinder.always(Argument.optionalOf(Workspace.class), QelosContext::workspace);
    }
}
