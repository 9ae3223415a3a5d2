package org.qelos4j.internal.path;

import java.util.List;
import org.qelos4j.internal.text.Percent;

/** The social logins that Qelos offers, and where each begins. */
public final class SocialProviders {
    /** Any other name would lead to another endpoint, such as the callback. */
    public static final List<String> NAMES = List.of("google", "github", "facebook", "linkedin");

    private SocialProviders() {}

    /** The path and query that begin a login with one of {@link #NAMES}. */
    public static String loginTarget(String provider, String returnUrl, String state) {
        return "/api/auth/" + provider + "?returnUrl=" + Percent.encode(returnUrl) + "&state=" + Percent.encode(state);
    }
}
