package org.qelos4j.internal.sdk;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.query.Parameters;
import org.qelos4j.internal.sdk.query.Plan;
import org.qelos4j.internal.sdk.query.Schema;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.Query;

/** Lists, streams and finds a blueprint's entities. */
record EntityReads<T>(BlueprintAccess blueprint, EntityReader<T> reader) {
    static final int PAGE_SIZE = 500;

    Plan plan(Query query, Deadline deadline) {
        return Plan.needsSchema(query)
                ? blueprint.withSchema(deadline, schema -> new Plan(query, schema))
                : new Plan(query, Schema.unread(blueprint.key()));
    }

    Operation<List<Entity<T>>> list(Query query) {
        if (query.page() > 1 && query.limit().isEmpty()) {
            throw new QelosArgumentException("A query with a page needs a limit, which is the size of a page");
        }
        return deadline -> {
            Plan plan = plan(query, deadline);
            if (plan.matchesNothing()) {
                return List.of();
            }
            Parameters parameters = populated(plan.isSorted() ? plan.sorted(plan.filter()) : plan.filter(), query);
            if (query.limit().isPresent()) {
                parameters = parameters.with("$limit", query.limit().getAsInt()).with("$page", query.page());
            }
            return fetch(parameters, deadline).stream()
                    .filter(plan::ownerMatches)
                    .toList();
        };
    }

    Operation<Optional<Entity<T>>> find(String id) {
        Call call = Calls.get(blueprint.entity(id));
        return deadline -> {
            try {
                return Optional.of(Calls.one(call, blueprint.call(call, deadline), reader::read));
            } catch (QelosNotFoundException missing) {
                // Only the wording tells a missing entity from a mistyped blueprint key.
                String message = String.valueOf(missing.getMessage());
                String said = message.substring(message.lastIndexOf(": ") + 1).toLowerCase(Locale.ROOT);
                if (message.contains(": ") && said.contains("blueprint") && !said.contains("entity")) {
                    throw missing;
                }
                return Optional.empty();
            }
        };
    }

    Stream<Entity<T>> stream(Query query) {
        Caller caller = blueprint.caller();
        if (query.page() > 1) {
            return Stream.of(list(query)).flatMap(page -> caller.blocking(page).stream());
        }
        return StreamSupport.stream(new Pages(query, caller, null), false);
    }

    /** Every match of a plan, inside one deadline for each page. */
    Stream<Entity<T>> matches(Plan plan) {
        return StreamSupport.stream(new Pages(Query.all(), blueprint.caller(), plan), false);
    }

    List<Entity<T>> fetch(Parameters parameters, Deadline deadline) {
        Call call = Calls.get(blueprint.entities(parameters));
        return Calls.many(call, blueprint.call(call, deadline), reader::read);
    }

    /** Any value of {@code $populate}, even false, turns it on. */
    private static Parameters populated(Parameters parameters, Query query) {
        return query.isPopulated() ? parameters.with("$populate", true) : parameters;
    }

    private final class Pages extends Spliterators.AbstractSpliterator<Entity<T>> {
        private final Query query;
        private final Caller caller;
        private final int size;
        private @Nullable Plan plan;
        private Iterator<Entity<T>> current = List.<Entity<T>>of().iterator();
        private long wanted;
        private int fetched;
        private @Nullable String lastId;
        private boolean exhausted;

        Pages(Query query, Caller caller, @Nullable Plan plan) {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
            this.query = query;
            this.caller = caller;
            this.plan = plan;
            this.wanted = query.limit().isPresent() ? query.limit().getAsInt() : Long.MAX_VALUE;
            this.size = (int) Math.min(PAGE_SIZE, wanted);
        }

        @Override
        public boolean tryAdvance(Consumer<? super Entity<T>> action) {
            while (wanted > 0 && !current.hasNext() && !exhausted) {
                current = caller.blocking(this::nextPage).iterator();
            }
            if (wanted == 0 || !current.hasNext()) {
                return false;
            }
            wanted--;
            action.accept(current.next());
            return true;
        }

        private List<Entity<T>> nextPage(Deadline deadline) {
            Plan known = plan != null ? plan : blueprint.withSchema(deadline, schema -> new Plan(query, schema));
            plan = known;
            if (known.matchesNothing()) {
                exhausted = true;
                return List.of();
            }
            Parameters parameters =
                    populated(known.sorted(known.filter()), query).with("$limit", size);
            if (known.isSorted() || !known.canResumeAfterId()) {
                parameters = parameters.with("$page", fetched + 1);
            } else if (lastId != null) {
                // Page numbers would skip entities when earlier ones are removed, and cost the database more.
                parameters = parameters.with("identifier[$gt]", lastId);
            }
            List<Entity<T>> page = fetch(parameters, deadline);
            fetched++;
            exhausted = page.size() < size;
            if (!page.isEmpty()) {
                String last = page.get(page.size() - 1).id();
                if (!exhausted && last.equals(lastId)) {
                    throw Errors.unreadable(Calls.get(blueprint.entities(parameters)), "repeats the page before it");
                }
                lastId = last;
            }
            return page.stream().filter(known::ownerMatches).toList();
        }
    }
}
