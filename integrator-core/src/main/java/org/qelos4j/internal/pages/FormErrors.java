package org.qelos4j.internal.pages;

/** Says why a form failed. The code comes from the query, so it only ever picks a sentence. */
final class FormErrors {
    private FormErrors() {}

    static String ofSignIn(String code) {
        return switch (code) {
            case "UNAUTHORIZED", "VALIDATION_FAILED" -> "Those details were not accepted. Check them and try again.";
            case "FORBIDDEN" -> "This account is not allowed to sign in here.";
            case "INVALID_STATE" -> "That sign-in has expired, or was begun in another browser. Please start again.";
            default -> ofAnyForm(code);
        };
    }

    static String ofSignUp(String code) {
        return switch (code) {
            case "VALIDATION_FAILED" ->
                "The account could not be created. The address may be in use already, or the password too short.";
            case "UNAUTHORIZED", "FORBIDDEN" -> "New accounts cannot be created here.";
            default -> ofAnyForm(code);
        };
    }

    static String ofWorkspace(String code) {
        return switch (code) {
            case "UNAUTHORIZED", "FORBIDDEN", "NOT_FOUND", "BAD_REQUEST", "INVALID_ARGUMENT" ->
                "That workspace could not be opened. You may no longer be a member of it.";
            default -> ofAnyForm(code);
        };
    }

    static String ofAnyForm(String code) {
        return switch (code) {
            case "BAD_REQUEST", "INVALID_ARGUMENT" -> "A field is missing or cannot be used. Check it and try again.";
            case "RATE_LIMITED" -> "There have been too many attempts. Wait a little and try again.";
            case "QELOS_UNAVAILABLE" -> "The service cannot be reached at the moment. Try again shortly.";
            case "SESSION_TOO_LARGE" -> "Your session is too large for a browser to keep. Tell the site's owner.";
            case "STORED_OTHERWISE" -> "Your account was created, but you are not signed in yet. Please sign in.";
            default -> "Something went wrong. Please try again.";
        };
    }
}
