package org.qelos4j.maven.internal;

import java.text.Normalizer;
import java.util.Locale;

/** The forms in which names are compared. Editors save an accented letter as one character or as two. */
public final class Names {
    private Names() {}

    public static String workspace(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    public static String user(String username) {
        return Normalizer.normalize(username, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
