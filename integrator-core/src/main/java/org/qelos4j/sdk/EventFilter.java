package org.qelos4j.sdk;

/** Picks events by their source, kind and name. Each is exact text, or {@code *} for any. */
public record EventFilter(String source, String kind, String name) {
    private static final String ANY = "*";

    /**
     * Makes a filter.
     *
     * @throws QelosArgumentException if a part is empty, which Qelos would read as a wider filter
     */
    public EventFilter {
        if (source.isEmpty() || kind.isEmpty() || name.isEmpty()) {
            throw new QelosArgumentException("An event filter's source, kind and name cannot be empty. Use * for any");
        }
    }

    /** Every event. */
    public static EventFilter all() {
        return of(ANY, ANY, ANY);
    }

    /** A filter such as {@code of("shop", "orders", "*")}. */
    public static EventFilter of(String source, String kind, String name) {
        return new EventFilter(source, kind, name);
    }
}
