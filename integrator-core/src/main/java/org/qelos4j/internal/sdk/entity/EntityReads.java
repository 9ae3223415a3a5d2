package org.qelos4j.internal.sdk.entity;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.entity.query.Plan;
import org.qelos4j.internal.sdk.entity.query.Schema;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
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
            Parameters parameters = plan.filter();
            if (query.limit().isPresent()) {
                parameters = plan.sorted(plan.isSorted() ? parameters : parameters.with("$sort", "created"))
                        .with("$limit", query.limit().getAsInt())
                        .with("$page", query.page());
            } else if (plan.isSorted()) {
                parameters = plan.sorted(parameters);
            }
            return fetchFirst(parameters, query.isPopulated(), deadline).stream()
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
                if (Errors.says(missing, "blueprint") && !Errors.says(missing, "entity")) {
                    throw missing;
                }
                return Optional.empty();
            } catch (QelosException failure) {
                if (failure.status() == 500) {
                    // This is also the answer to a caller with no workspace, and a list says so.
                    new ScopeChecks(blueprint).listsAny(Parameters.NONE, deadline);
                }
                throw failure;
            }
        };
    }

    Stream<Entity<T>> stream(Query query) {
        SdkClient client = blueprint.client();
        if (query.page() > 1) {
            return Stream.of(list(query)).flatMap(page -> client.blocking(page).stream());
        }
        return StreamSupport.stream(new Pages(query, client, null), false);
    }

    /** Every match of a plan, inside one deadline for each page. */
    Stream<Entity<T>> matches(Plan plan) {
        return StreamSupport.stream(new Pages(Query.all(), blueprint.client(), plan), false);
    }

    /** Fetches a first page, and refuses it if a property's name made Qelos list the wrong entities. */
    List<Entity<T>> fetchFirst(Parameters parameters, boolean populated, Deadline deadline) {
        List<Entity<T>> page = fetch(parameters, populated, deadline);
        // Any other page cannot be a wrong one, which saves reading the blueprint.
        if (page.stream()
                .allMatch(entity -> ScopeChecks.SCOPE_FIELDS.stream().anyMatch(entity.metadata()::containsKey))) {
            new ScopeChecks(blueprint).refuseWrongList(blueprint.withSchema(deadline, schema -> schema), deadline);
        }
        return page;
    }

    List<Entity<T>> fetch(Parameters parameters, boolean populated, Deadline deadline) {
        Call call = Calls.get(blueprint.entities(parameters));
        Object reply = blueprint.call(call, deadline);
        if (populated && !Json.objects(reply).isEmpty()) {
            Call populating = Calls.get(blueprint.entities(parameters.with("$populate", true)));
            reply = Populating.merge(Json.objects(reply), () -> Json.objects(blueprint.call(populating, deadline)));
        }
        return Calls.many(call, reply, reader::read);
    }

    private final class Pages extends Spliterators.AbstractSpliterator<Entity<T>> {
        private final Query query;
        private final SdkClient client;
        private final int size;
        private @Nullable Plan plan;
        private Iterator<Entity<T>> current = List.<Entity<T>>of().iterator();
        private long wanted;
        private int fetched;
        private @Nullable String lastId;
        private boolean exhausted;

        Pages(Query query, SdkClient client, @Nullable Plan plan) {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
            this.query = query;
            this.client = client;
            this.plan = plan;
            this.wanted = query.limit().isPresent() ? query.limit().getAsInt() : Long.MAX_VALUE;
            this.size = (int) Math.min(PAGE_SIZE, wanted);
        }

        @Override
        public boolean tryAdvance(Consumer<? super Entity<T>> action) {
            while (wanted > 0 && !current.hasNext() && !exhausted) {
                current = client.blocking(this::nextPage).iterator();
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
            Parameters parameters = known.sorted(known.filter()).with("$limit", size);
            if (known.isSorted() || !known.canResumeAfterId()) {
                parameters = parameters.with("$page", fetched + 1);
            } else if (lastId != null) {
                // Page numbers would skip entities when earlier ones are removed, and cost the database more.
                parameters = parameters.with("identifier[$gt]", lastId);
            }
            List<Entity<T>> page = fetched == 0
                    ? fetchFirst(parameters, query.isPopulated(), deadline)
                    : fetch(parameters, query.isPopulated(), deadline);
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
