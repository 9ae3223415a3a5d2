package org.qelos4j.internal.sdk.ai;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.sdk.AiProvider;
import org.qelos4j.sdk.ChatOptions;
import org.qelos4j.sdk.QelosArgumentException;

/** The options that the blocking chat and the asynchronous one share. */
abstract class AbstractChat<C extends ChatOptions<C>> implements ChatOptions<C> {
    private static final int LONGEST_CONTEXT = 512;
    private static final Duration LONGEST_SILENCE = Duration.ofDays(1);

    final ChatPlan plan;

    AbstractChat(ChatPlan plan) {
        this.plan = plan;
    }

    abstract C with(ChatPlan changed);

    @Override
    public C inThread(String threadId) {
        return with(plan.withThread(Ids.checked("thread", threadId)));
    }

    @Override
    public C history(List<ChatMessage> earlier) {
        return with(plan.withHistory(List.copyOf(earlier)));
    }

    @Override
    public C context(String name, Object value) {
        Object plain = Mapping.plain(value);
        boolean kept = plain instanceof Boolean
                || (plain instanceof Number number && fitsDouble(number))
                || (plain instanceof String text && text.length() <= LONGEST_CONTEXT);
        if (plain == null || !kept) {
            throw new QelosArgumentException("Qelos would drop or cut the context \"" + name
                    + "\". It keeps numbers that fit a double, booleans, and text of up to " + LONGEST_CONTEXT
                    + " characters");
        }
        return with(plan.withContext(adding(plan.context(), name, plain)));
    }

    @Override
    public <T extends Record> C tool(
            String name,
            String description,
            Class<T> arguments,
            Function<? super T, ? extends @Nullable Object> function) {
        return tool(Tool.of(
                name,
                description,
                RecordSchema.of(arguments),
                given -> Json.CODEC.convert(given, arguments),
                function));
    }

    @Override
    public C tool(
            String name,
            String description,
            Map<String, ?> schema,
            Function<? super Map<String, Object>, ? extends @Nullable Object> function) {
        return tool(Tool.<Map<String, Object>>of(name, description, schema, Tool::withoutNulls, function));
    }

    private C tool(Tool tool) {
        if (plan.tools().containsKey(tool.name())) {
            throw new QelosArgumentException("This chat already has a tool named \"" + tool.name() + "\"");
        }
        return with(plan.withTools(adding(plan.tools(), tool.name(), tool)));
    }

    @Override
    public C maxToolRounds(int rounds) {
        if (rounds < 1) {
            throw new QelosArgumentException("maxToolRounds is at least 1, but was: " + rounds);
        }
        return with(plan.withMaxToolRounds(rounds));
    }

    @Override
    public C silenceLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero() || limit.compareTo(LONGEST_SILENCE) > 0) {
            throw new QelosArgumentException("silenceLimit is above zero and at most a day, but was: " + limit);
        }
        return with(plan.withSilenceLimit(limit));
    }

    @Override
    public C provider(AiProvider provider) {
        return with(plan.withProvider(Objects.requireNonNull(provider, "provider")));
    }

    private static boolean fitsDouble(Number number) {
        double value = number.doubleValue();
        return Double.isFinite(value)
                && (number instanceof Float
                        || new BigDecimal(number.toString()).compareTo(BigDecimal.valueOf(value)) == 0);
    }

    private static <V> Map<String, V> adding(Map<String, V> map, String name, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(Objects.requireNonNull(name, "name"), value);
        return copy;
    }
}
