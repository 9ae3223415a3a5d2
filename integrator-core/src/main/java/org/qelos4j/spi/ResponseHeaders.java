package org.qelos4j.spi;

import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The headers of a framework's response. */
public interface ResponseHeaders {
    Collection<String> get(String name);

    void add(String name, String value);

    void set(String name, String value);

    /** Made of a framework's own three methods, as in {@code of(headers::getAll, headers::add, headers::set)}. */
    static ResponseHeaders of(
            Function<String, Collection<String>> get, BiConsumer<String, String> add, BiConsumer<String, String> set) {
        return new ResponseHeaders() {
            @Override
            public Collection<String> get(String name) {
                return get.apply(name);
            }

            @Override
            public void add(String name, String value) {
                add.accept(name, value);
            }

            @Override
            public void set(String name, String value) {
                set.accept(name, value);
            }
        };
    }
}
