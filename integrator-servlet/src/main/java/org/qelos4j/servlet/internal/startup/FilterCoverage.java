package org.qelos4j.servlet.internal.startup;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletRegistration;
import java.util.Collection;
import java.util.List;

/** Which paths and servlets an app's copies of {@code QelosFilter} are mapped to. */
record FilterCoverage(List<String> patterns, List<String> servlets) {
    static FilterCoverage of(List<? extends FilterRegistration> filters) {
        return new FilterCoverage(
                filters.stream()
                        .flatMap(filter -> filter.getUrlPatternMappings().stream())
                        .toList(),
                filters.stream()
                        .flatMap(filter -> filter.getServletNameMappings().stream())
                        .toList());
    }

    /** Whether the filter sees all that a servlet's URL pattern, or a single path, matches. */
    boolean covers(String pattern) {
        return servlets.contains("*")
                || patterns.stream()
                        .anyMatch(own -> own.equals("/*")
                                || own.equals(pattern)
                                || isBelow(pattern, own)
                                || hasExtension(pattern, own));
    }

    private static boolean isBelow(String pattern, String own) {
        return own.endsWith("/*") && (pattern + "/").startsWith(own.substring(0, own.length() - 1));
    }

    private static boolean hasExtension(String pattern, String own) {
        return own.startsWith("*.") && pattern.endsWith(own.substring(1));
    }

    /** A servlet with no mapping is reached by a named dispatcher, for which no guard is checked. */
    boolean covers(ServletRegistration servlet) {
        Collection<String> mappings = servlet.getMappings();
        return !mappings.isEmpty()
                && (servlets.contains(servlet.getName()) || mappings.stream().allMatch(this::covers));
    }

    /** Whether the filter sees all below a guarded path, or else each of the servlets that are mapped there. */
    boolean coversRoute(String guarded, Collection<? extends ServletRegistration> all) {
        String below = guarded.equals("/") ? "/*" : guarded + "/*";
        List<? extends ServletRegistration> serving = all.stream()
                .filter(servlet -> servlet.getMappings().stream().anyMatch(mapping -> isBelow(mapping, below)))
                .toList();
        return covers(below) || (!serving.isEmpty() && serving.stream().allMatch(this::covers));
    }
}
