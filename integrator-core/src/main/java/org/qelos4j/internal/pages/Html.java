package org.qelos4j.internal.pages;

import java.util.List;
import java.util.stream.Collectors;

/** Markup. Text gets into it only by being escaped. */
record Html(String markup) {
    static final Html NONE = new Html("");

    /**
     * Fills each {@code {}} with a value, which is escaped unless it is {@code Html}.
     *
     * @param template a constant, with every attribute in double quotes
     */
    static Html of(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException("The template does not take " + values.length + " values");
        }
        StringBuilder filled = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            filled.append(values[i] instanceof Html html ? html.markup : escape(values[i].toString()))
                    .append(parts[i + 1]);
        }
        return new Html(filled.toString());
    }

    static Html join(List<Html> pieces) {
        return new Html(pieces.stream().map(Html::markup).collect(Collectors.joining("\n")));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
