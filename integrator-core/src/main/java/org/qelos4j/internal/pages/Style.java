package org.qelos4j.internal.pages;

/** The pages' own look. It is a constant, so that a native image needs no resource for it. */
final class Style {
    static final String CSS = """
            :root { color-scheme: light dark; --page: #f3f4f6; --card: #fff; --text: #1a1d23; --muted: #555c68;
              --border: #7b8391; --accent: #1f4fc9; --on-accent: #fff; --error: #a4161a }
            @media (prefers-color-scheme: dark) {
              :root { --page: #111317; --card: #1c1f26; --text: #eceef2; --muted: #aab1bd;
                --border: #7b8391; --accent: #93b4ff; --on-accent: #0d1830; --error: #ffa3a3 }
            }
            * { box-sizing: border-box }
            body { margin: 0; padding: min(8vh, 4vw) 1rem; background: var(--page); color: var(--text);
              font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
            main { max-width: 25rem; margin: auto; padding: clamp(1.25rem, 5vw, 2rem); background: var(--card);
              border-radius: .75rem; box-shadow: 0 1px 4px #0003 }
            h1 { margin: 0 0 1rem; font-size: 1.5rem; line-height: 1.25 }
            p { margin: 1rem 0 0 }
            a { color: var(--accent) }
            label { display: block; margin: 1rem 0 .25rem; font-weight: 600 }
            input, button, .button { width: 100%; min-height: 2.75rem; padding: .55rem .75rem; font: inherit;
              color: inherit; background: var(--card); border: 1px solid var(--border); border-radius: .4rem }
            button, .button { display: block; margin-top: .75rem; font-weight: 600; text-align: center;
              text-decoration: none; cursor: pointer }
            .primary { margin-top: 1.5rem; color: var(--on-accent); background: var(--accent);
              border-color: var(--accent) }
            :focus-visible { outline: 3px solid var(--accent); outline-offset: 2px }
            .brand { margin: 0 0 .25rem; color: var(--muted); font-weight: 600 }
            .hint { margin-top: .4rem; color: var(--muted); font-size: .875rem; font-weight: 400 }
            .error { padding: .6rem .75rem; color: var(--error); border: 1px solid; border-radius: .4rem }
            .links { display: flex; flex-wrap: wrap; gap: .5rem 1.25rem }
            """;

    private Style() {}
}
