package org.qelos4j.internal.client;

import java.util.Locale;
import java.util.regex.Pattern;
import org.qelos4j.sdk.QelosNotFoundException;

/** The ids of users, workspaces, blocks and API tokens. */
public final class Ids {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{24}");

    private Ids() {}

    public static boolean isValid(String text) {
        return ID.matcher(text).matches();
    }

    /** An id as Qelos writes it. Qelos answers a malformed one with 500. */
    public static String checked(String what, String id) {
        if (!isValid(Calls.segment(what + " id", id))) {
            throw new QelosNotFoundException("There is no such " + what + ": an id has 24 hex digits");
        }
        return id.toLowerCase(Locale.ROOT);
    }
}
