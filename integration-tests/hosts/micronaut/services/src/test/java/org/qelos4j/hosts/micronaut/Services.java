package org.qelos4j.hosts.micronaut;

import io.micronaut.aop.InterceptorBean;
import io.micronaut.aop.Introduction;
import io.micronaut.aop.MethodInterceptor;
import io.micronaut.aop.MethodInvocationContext;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.context.annotation.Requires;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.scheduling.DefaultTaskExceptionHandler;
import io.micronaut.scheduling.TaskExceptionHandler;
import io.micronaut.scheduling.annotation.Scheduled;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Singleton;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.RequireUser;

/** Guards on beans that are not controllers. */
final class Services {
    private Services() {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequireUser(roles = "admin")
    @interface AdminOnly {}

    record Refund() {}

    @Singleton
    static class Payroll {
        @RequireUser(roles = "admin")
        String pay(Refund refund, int[] cents) {
            return "done";
        }

        @AdminOnly
        protected String composed() {
            return "done";
        }

        String callsItself() {
            return composed();
        }

        String open() {
            return "done";
        }

        @EventListener
        @AdminOnly
        void onRefund(Refund refund) {}
    }

    abstract static class Shelf {
        String inherited() {
            return "done";
        }
    }

    @Singleton
    @RequireUser(roles = "admin")
    static class Ledger extends Shelf {
        @PostConstruct
        void start() {}

        @RequireUser(roles = "user")
        String both() {
            return "done";
        }

        @Override
        public String toString() {
            return "ledger";
        }
    }

    @Singleton
    @RequireUser
    static class Library extends Shelf {}

    interface Store<T> {
        @RequireUser(roles = "admin")
        String save(T item);
    }

    @Singleton
    static class Notes implements Store<String> {
        @Override
        public String save(String note) {
            return note;
        }
    }

    /** Micronaut writes the class, as it does for a repository. */
    @Introduction
    @Retention(RetentionPolicy.RUNTIME)
    @interface Implemented {}

    @InterceptorBean(Implemented.class)
    static class Implementer implements MethodInterceptor<Object, Object> {
        @Override
        public Object intercept(MethodInvocationContext<Object, Object> call) {
            return "done";
        }
    }

    @Singleton
    @Implemented
    @RequireUser(roles = "admin")
    interface Repository {
        String find();
    }

    @Singleton
    @Requires(property = "job")
    static class Job {
        static final CompletableFuture<String> OUTCOME = new CompletableFuture<>();

        @Scheduled(initialDelay = "1ms")
        @RequireUser
        void nightly() {
            OUTCOME.complete("ran");
        }
    }

    @Singleton
    @Replaces(DefaultTaskExceptionHandler.class)
    static class JobFailures implements TaskExceptionHandler<Object, Throwable> {
        @Override
        public void handle(Object job, Throwable failure) {
            Job.OUTCOME.complete(failure.getMessage());
        }
    }
}
