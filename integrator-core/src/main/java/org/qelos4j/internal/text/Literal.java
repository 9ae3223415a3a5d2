package org.qelos4j.internal.text;

/** Qelos reads search text as a regular expression. */
public final class Literal {
    private Literal() {}

    /** The pattern that matches exactly this text, in JavaScript's and MongoDB's syntax. */
    public static String pattern(String text) {
        return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0").replace("\0", "\\x00");
    }
}
