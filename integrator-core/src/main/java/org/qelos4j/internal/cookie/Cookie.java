package org.qelos4j.internal.cookie;

import java.util.ArrayList;
import java.util.List;

/**
 * A cookie that a browser sent, as offsets into its header. Copying each cookie out even once nearly doubles what a cache
 * hit allocates in the benchmark, and takes it past its target of 1 KiB.
 */
public record Cookie(String header, int nameStart, int nameEnd, int valueStart, int valueEnd) {
    private static final boolean[] VALUE_CHARACTERS = new boolean[128];

    static {
        for (char c = '!'; c <= '~'; c++) {
            VALUE_CHARACTERS[c] = "\",;\\".indexOf(c) < 0;
        }
    }

    /** Never fails: a piece with no name or no value is passed over, and spoils none of its neighbours. */
    public static List<Cookie> parse(List<String> headers) {
        if (headers.isEmpty()) {
            return List.of();
        }
        List<Cookie> cookies = new ArrayList<>(4);
        for (int i = 0; i < headers.size(); i++) {
            String header = headers.get(i);
            for (int start = 0; start < header.length(); ) {
                int semicolon = header.indexOf(';', start);
                int end = semicolon < 0 ? header.length() : semicolon;
                add(cookies, header, start, end);
                start = end + 1;
            }
        }
        return cookies;
    }

    private static void add(List<Cookie> cookies, String header, int start, int end) {
        int equals = start;
        while (equals < end && header.charAt(equals) != '=') {
            equals++;
        }
        if (equals == end) {
            return;
        }
        int nameStart = skipSpace(header, start, equals);
        int nameEnd = trimSpace(header, nameStart, equals);
        int valueStart = skipSpace(header, equals + 1, end);
        int valueEnd = trimSpace(header, valueStart, end);
        if (valueEnd - valueStart >= 2 && header.charAt(valueStart) == '"' && header.charAt(valueEnd - 1) == '"') {
            valueStart++;
            valueEnd--;
        }
        if (nameStart < nameEnd && valueStart < valueEnd) {
            cookies.add(new Cookie(header, nameStart, nameEnd, valueStart, valueEnd));
        }
    }

    private static int skipSpace(String text, int start, int end) {
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        return start;
    }

    private static int trimSpace(String text, int start, int end) {
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    /** Whether this text can stand unquoted in a cookie, and so in any header. */
    public static boolean isLegal(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= VALUE_CHARACTERS.length || !VALUE_CHARACTERS[c]) {
                return false;
            }
        }
        return true;
    }

    public boolean isLegal() {
        return isLegal(header, nameStart, nameEnd) && isLegal(header, valueStart, valueEnd);
    }

    public boolean isNamed(String name) {
        return nameEnd - nameStart == name.length() && header.startsWith(name, nameStart);
    }

    public boolean hasNameOf(Cookie other) {
        int length = nameEnd - nameStart;
        return other.nameEnd - other.nameStart == length
                && header.regionMatches(nameStart, other.header, other.nameStart, length);
    }

    public String name() {
        return header.substring(nameStart, nameEnd);
    }

    public String value() {
        return header.substring(valueStart, valueEnd);
    }

    @Override
    public String toString() {
        return "Cookie[redacted]";
    }
}
