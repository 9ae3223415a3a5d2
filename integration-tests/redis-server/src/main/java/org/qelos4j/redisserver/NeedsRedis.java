package org.qelos4j.redisserver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a class where there is no {@code redis-server}, or fails it with {@code -Dredis.required=true}. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsRedis.Condition.class)
public @interface NeedsRedis {
    /** Looks on the {@code PATH}. */
    final class Condition implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            if (Programs.find("redis-server").isPresent()) {
                return ConditionEvaluationResult.enabled("redis-server is installed");
            }
            String reason = "there is no redis-server on the PATH";
            if (Boolean.getBoolean("redis.required")) {
                throw new IllegalStateException("redis.required is set, but " + reason);
            }
            System.err.println("Skipping " + context.getDisplayName() + ", because " + reason + ".");
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
