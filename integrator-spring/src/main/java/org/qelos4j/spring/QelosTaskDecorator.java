package org.qelos4j.spring;

import org.qelos4j.QelosContext;
import org.springframework.core.task.TaskDecorator;

/**
 * Runs each task with the {@link QelosContext} of the thread that submitted it, and takes it off the worker afterwards.
 * Declare it as a bean for Boot's {@code @Async} executor, or set it on an executor of your own.
 */
public final class QelosTaskDecorator implements TaskDecorator {
    /** It has no state, so executors can share one. */
    public QelosTaskDecorator() {}

    @Override
    public Runnable decorate(Runnable task) {
        return QelosContext.currentIfAny().map(context -> context.wrap(task)).orElse(task);
    }
}
