package org.qelos4j.maven.internal.generate;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Hands out names that differ from each other. */
final class Scope {
    private final Set<String> taken = new HashSet<>();
    private final UnaryOperator<String> identity;

    private Scope(UnaryOperator<String> identity) {
        this.identity = identity;
    }

    static Scope ofMembers() {
        return new Scope(name -> name);
    }

    /** Types become files, whose names may ignore letter case. */
    static Scope ofTypes() {
        return new Scope(name -> name.toLowerCase(Locale.ROOT));
    }

    String claim(String wanted) {
        String separator = wanted.equals(wanted.toUpperCase(Locale.ROOT)) ? "_" : "";
        String name = wanted;
        for (int number = 2; !taken.add(identity.apply(name)); number++) {
            name = wanted + separator + number;
        }
        return name;
    }

    /** A name for each text, whatever their order. Text that is a good name already gets to keep it. */
    Map<String, String> claimAll(Collection<String> texts, UnaryOperator<String> naming) {
        Map<String, String> names = new HashMap<>();
        texts.stream()
                .sorted(Comparator.comparing(
                                (String text) -> !naming.apply(text).equals(text))
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(text -> names.put(text, claim(naming.apply(text))));
        return names;
    }
}
