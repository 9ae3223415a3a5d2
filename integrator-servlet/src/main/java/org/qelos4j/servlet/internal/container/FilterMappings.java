package org.qelos4j.servlet.internal.container;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Jetty's and Tomcat's filter mappings, which both have a {@code getFilterName} method. */
final class FilterMappings {
    private FilterMappings() {}

    static List<String> names(Object[] mappings) {
        return Stream.of(mappings)
                .map(mapping -> (String) Reflection.get(mapping, "getFilterName"))
                .toList();
    }

    /** A copy in the order that {@link Container#moveBehind} asks for. */
    static Object[] movedBehind(Object[] mappings, String filterName, Predicate<String> chosen) {
        List<String> names = names(mappings);
        int last = names.lastIndexOf(filterName);
        List<Object> order = new ArrayList<>();
        List<Object> moved = new ArrayList<>();
        for (int i = 0; i < mappings.length; i++) {
            (i < last && chosen.test(names.get(i)) ? moved : order).add(mappings[i]);
            if (i == last) {
                order.addAll(moved);
            }
        }
        return order.toArray(mappings.clone());
    }
}
