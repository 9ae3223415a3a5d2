package org.qelos4j.maven.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/**
 * The part of the data that a goal works on.
 *
 * @param only identifiers of blueprints; none, or "all", means all
 * @param include parts of file names, one of which a file must have
 * @param exclude parts of file names, none of which a file may have
 */
public record Selection(List<String> only, List<String> include, List<String> exclude) {
    public static final Selection ALL = new Selection(List.of(), List.of(), List.of());

    public Selection {
        only = words(only).equals(List.of("all")) ? List.of() : words(only);
        include = words(include);
        exclude = words(exclude);
    }

    /** The chosen ones of the blueprints that are in {@code place}, sorted. */
    public List<String> blueprints(Collection<String> available, String place) {
        for (String key : only) {
            if (!available.contains(key)) {
                throw new GoalFailure("qelos.only names \"" + key + "\", but " + place + " has no such blueprint."
                        + " It has " + new TreeSet<>(available));
            }
        }
        return (only.isEmpty() ? available : only).stream().sorted().toList();
    }

    public boolean takesFile(String name) {
        return (include.isEmpty() || include.stream().anyMatch(name::contains))
                && exclude.stream().noneMatch(name::contains);
    }

    private static List<String> words(List<String> typed) {
        return typed.stream()
                .filter(Objects::nonNull)
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
