package org.qelos4j.internal.pages;

import java.net.URI;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.text.Sha256;
import org.qelos4j.spi.Reply;

/** What every page has around its content: the document and the headers. */
final class Layout {
    private static final String DOCUMENT = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="robots" content="noindex">
            <title>{}</title>
            <style>{}</style>
            {}{}
            </head>
            <body>
            <main>
            {}
            <h1>{}</h1>
            {}
            </main>
            </body>
            </html>
            """;

    private final PageSettings settings;
    private final String policy;

    Layout(PageSettings settings) {
        this.settings = settings;
        this.policy = policyFor(settings);
    }

    private static String policyFor(PageSettings settings) {
        String styles = "'sha256-" + Base64.getEncoder().encodeToString(Sha256.of(Style.CSS)) + "'";
        AppLink sheet = settings.stylesheet();
        String loads = "style-src " + styles + "; img-src 'self'";
        if (sheet != null) {
            String hosts = "'self'";
            if (sheet.localPath() == null) {
                URI url = URI.create(sheet.url());
                hosts += " " + url.getScheme() + "://" + url.getRawAuthority();
            }
            loads = "style-src " + styles + " " + hosts + "; img-src " + hosts + " data:; font-src " + hosts;
        }
        return "default-src 'none'; " + loads + "; base-uri 'none'; frame-ancestors 'none'";
    }

    Reply.Whole page(Site site, String heading, Html content) {
        return page(site, heading, Html.NONE, content);
    }

    Reply.Whole page(Site site, String heading, Html head, Html content) {
        String name = settings.title();
        AppLink sheet = settings.stylesheet();
        Html document = Html.of(
                DOCUMENT,
                name.isEmpty() ? heading : heading + " · " + name,
                new Html(Style.CSS),
                sheet == null
                        ? Html.NONE
                        : Html.of("<link rel=\"stylesheet\" href=\"{}\">", sheet.location(site.prefix())),
                head,
                name.isEmpty() ? Html.NONE : Html.of("<p class=\"brand\">{}</p>", name),
                heading,
                content);
        return new Reply.Whole(200, headers(site), document.markup());
    }

    private Map<String, List<String>> headers(Site site) {
        // A form that fails is redirected to public-url, and form-action holds for redirects too.
        String formAction = "; form-action 'self'" + (site.configured() ? " " + site.origin() : "");
        Map<String, List<String>> headers = new LinkedHashMap<>();
        headers.put("Content-Type", List.of("text/html;charset=utf-8"));
        headers.put("Cache-Control", List.of(Replies.NO_STORE));
        headers.put("Content-Security-Policy", List.of(policy + formAction));
        headers.put("X-Frame-Options", List.of("DENY"));
        headers.put("X-Content-Type-Options", List.of("nosniff"));
        // Under no-referrer, a form would send "Origin: null" and could be refused as cross-site.
        headers.put("Referrer-Policy", List.of("same-origin"));
        return headers;
    }
}
