package org.qelos4j.samples.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The samples' one page. Its style and script are put inside it, so that a sample needs one route for it. */
public final class Page {
    private static final String HTML = read("page.html")
            .replace("<link rel=\"stylesheet\" href=\"page.css\">", "<style>\n" + read("page.css") + "</style>")
            .replace("<script src=\"page.js\"></script>", "<script>\n" + read("page.js") + "</script>");

    private Page() {}

    public static String html() {
        return HTML;
    }

    private static String read(String name) {
        try (InputStream resource = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(resource.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
