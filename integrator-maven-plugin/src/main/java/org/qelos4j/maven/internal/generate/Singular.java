package org.qelos4j.maven.internal.generate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The English singular of a name in PascalCase. A word that no rule knows stays as it is. */
final class Singular {
    private record Rule(Pattern ending, String replacement) {
        Rule(String ending, String replacement) {
            this(Pattern.compile(ending + "$"), replacement);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("(News|Series|Species|Alias|Canvas|Gas|Lens|Sms|ss|is|(?<!Men|Sk)us)", "$1"),
            new Rule("People", "Person"),
            new Rule("Children", "Child"),
            new Rule("Quizzes", "Quiz"),
            new Rule("Analyses", "Analysis"),
            new Rule("(Shel|Hal)ves", "$1f"),
            new Rule("(Movie|Cookie|Calorie|Pie|Tie|Cache|Niche)s", "$1"),
            new Rule("([a-z])ies", "$1y"),
            new Rule("(ss|x|ch|sh|Status|Bus|Bonus|Campus|Virus|Alias|Hero)es", "$1"),
            new Rule("([A-Za-z][a-z])s", "$1"));

    private Singular() {}

    static String of(String name) {
        for (Rule rule : RULES) {
            Matcher ending = rule.ending().matcher(name);
            if (ending.find()) {
                return ending.replaceFirst(rule.replacement());
            }
        }
        return name;
    }
}
