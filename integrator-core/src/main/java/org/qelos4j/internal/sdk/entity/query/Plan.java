package org.qelos4j.internal.sdk.entity.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.sdk.entity.query.Field.Kind;
import org.qelos4j.internal.text.Literal;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Condition;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.Query;

/** A query that has been checked against its blueprint. */
public final class Plan {
    /** Qelos's query parser drops parameters past the thousandth without a word. */
    private static final int MOST_OPERANDS = 900;

    private final Schema schema;
    private final List<Filter> filters = new ArrayList<>();
    /** The {@code $sort} values, by path. */
    private final Map<String, String> order = new LinkedHashMap<>();

    private final List<String> searched = new ArrayList<>();
    private final String searchText;

    /** Checks the query, and throws {@link QelosArgumentException} if Qelos cannot answer it rightly. */
    public Plan(Query query, Schema schema) {
        this.schema = schema;
        query.conditions().forEach(this::filterBy);
        query.sorts().forEach(this::sortBy);
        query.search().ifPresent(search -> search.properties().forEach(this::searchIn));
        searchText = query.search().map(Query.Search::text).orElse("");
        if (!searched.isEmpty()
                && filters.stream().anyMatch(filter -> filter.field().isLastChange() && filter.isLowerBound())) {
            throw new QelosArgumentException(
                    "Qelos cannot combine a search with the time of the last change. Use contains(...) on one property");
        }
        if (filters.stream().mapToInt(filter -> filter.operands().size()).sum() > MOST_OPERANDS) {
            throw new QelosArgumentException("A query can hold at most " + MOST_OPERANDS + " values");
        }
    }

    public static boolean needsSchema(Query query) {
        return !query.conditions().isEmpty()
                || !query.sorts().isEmpty()
                || query.search().isPresent();
    }

    private void filterBy(Condition condition) {
        Filter filter = Filter.of(condition, schema);
        if (filters.contains(filter) || (filter.operands().isEmpty() && !filter.includes())) {
            return;
        }
        if (filters.stream().anyMatch(filter::clashesWith)) {
            throw filter.field().refusal("has two conditions of which Qelos would keep only one");
        }
        filters.add(filter);
    }

    private void sortBy(Query.Sort sort) {
        Field field = schema.field(sort.property());
        if (field.isLastChange()) {
            throw field.refusal(
                    "cannot be sorted by, because Qelos never changes it. Filter by it, or sort by a datetime property that your app sets");
        }
        if (field.name().chars().anyMatch(Character::isWhitespace)) {
            throw field.refusal("cannot be sorted by, because Qelos splits its name at the space");
        }
        order.putIfAbsent(field.path(), (sort.descending() ? "-" : "") + field.path());
    }

    private void searchIn(Property<?, ?> property) {
        Field field = schema.field(property).judgedBy(List.of());
        if (!field.isText() || field.builtIn() || field.name().contains(",")) {
            throw field.refusal("is not a text property that Qelos can search");
        }
        searched.add(field.name());
    }

    /** Whether a condition is {@code in} no values, which has no form as a parameter. */
    public boolean matchesNothing() {
        return filters.stream()
                .anyMatch(filter -> filter.includes() && filter.operands().isEmpty());
    }

    /** The conditions and the search, for a list. */
    public Parameters filter() {
        Parameters parameters = Parameters.NONE;
        for (Filter filter : filters) {
            List<Filter> group = onSameField(filter);
            boolean bare = group.stream().allMatch(Filter::mayBeBare);
            parameters = filter.addTo(
                    parameters, bare ? filter.field().name() : filter.field().path(), group.size() == 1);
        }
        return searched.isEmpty()
                ? parameters
                : parameters.with("$q", Literal.pattern(searchText)).with("$qProps", String.join(",", searched));
    }

    /** The conditions for a chart, if it would answer rightly. Charts convert neither names nor values. */
    public Optional<Parameters> chartFilter() {
        if (!searched.isEmpty() || !filters.stream().allMatch(Plan::suitsAChart)) {
            return Optional.empty();
        }
        Parameters parameters = Parameters.NONE;
        for (Filter filter : filters) {
            parameters = filter.addTo(
                    parameters, filter.field().path(), onSameField(filter).size() == 1);
        }
        return schema.isRead() || filters.isEmpty() ? Optional.of(parameters) : Optional.empty();
    }

    private static boolean suitsAChart(Filter filter) {
        return filter.field().isText()
                && !filter.field().builtIn()
                && filter.operands().size() <= Filter.LONGEST_LIST;
    }

    private List<Filter> onSameField(Filter filter) {
        return filters.stream()
                .filter(other -> other.field().path().equals(filter.field().path()))
                .toList();
    }

    public boolean isSorted() {
        return !order.isEmpty();
    }

    /** Adds the sorts, and then the id: the database gives ties in any order, so pages could overlap. */
    public Parameters sorted(Parameters parameters) {
        Parameters all = parameters;
        for (String key : order.values()) {
            all = all.with("$sort", key);
        }
        return order.containsKey("identifier") ? all : all.with("$sort", "identifier");
    }

    /** Whether a further condition on the id would reach Qelos as one. */
    public boolean canResumeAfterId() {
        return !schema.has("identifier")
                && filters.stream().noneMatch(filter -> filter.field().path().equals("identifier"));
    }

    /** Qelos replaces a condition on the user or workspace with the caller's own, so replies have to be checked. */
    public boolean ownerMatches(Entity<?> entity) {
        return filters.stream()
                .filter(filter -> filter.field().kind() == Kind.OWNER)
                .allMatch(filter -> {
                    Optional<String> id = filter.field().name().equals("user") ? entity.user() : entity.workspace();
                    return id.filter(filter.operands()::contains).isPresent() == filter.includes();
                });
    }

    /** Refuses a property that cannot be added up. */
    public void checkSummable(String name) {
        Field field = single(name);
        if (field.kind() != Kind.NUMBER && field.kind() != Kind.UNKNOWN) {
            throw field.refusal("is not a number, so it has no sum");
        }
    }

    public void checkGroupable(String name) {
        Field field = single(name);
        if (field.kind() == Kind.OBJECT) {
            throw field.refusal("is an object, so it cannot be grouped by");
        }
    }

    /** A chart groups moments by their weekday, and does not survive a date or a time. */
    public boolean chartGroupsBy(String name) {
        return Set.of("string", "number", "boolean").contains(schema.type(name));
    }

    private Field single(String name) {
        Field field = schema.field(Property.of(name));
        if (field.builtIn() || field.multi() || field.kind() == Kind.NESTED) {
            throw field.refusal("is not a single-valued property of the blueprint");
        }
        return field;
    }
}
