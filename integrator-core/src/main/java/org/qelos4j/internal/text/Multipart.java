package org.qelos4j.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;

/** Reads the text fields of a small {@code multipart/form-data} body. Files are passed over. */
public final class Multipart {
    private static final String BREAK = "\r\n";

    private Multipart() {}

    /** Empty if the body is malformed or cut short. */
    public static Optional<Form> parse(byte[] body, HeaderValue contentType) {
        String boundary = contentType.parameter("boundary");
        String delimiter = BREAK + "--" + boundary;
        String bytes = BREAK + new String(body, ISO_8859_1);
        Form form = new Form();
        int at = boundary.isEmpty() ? -1 : bytes.indexOf(delimiter);
        while (at >= 0) {
            int start = at + delimiter.length();
            if (bytes.startsWith("--", start)) {
                return Optional.of(form);
            }
            at = bytes.indexOf(delimiter, start);
            if (at >= 0 && !addPart(form, bytes.substring(start, at), contentType.parameter("charset"))) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The part begins with the rest of its delimiter's line. False if it is malformed. */
    private static boolean addPart(Form form, String part, String formCharset) {
        int gap = part.indexOf(BREAK + BREAK);
        if (gap < 0 || !part.substring(0, part.indexOf(BREAK)).isBlank()) {
            return false;
        }
        String head = part.substring(0, gap);
        HeaderValue disposition = header(head, "Content-Disposition:");
        String encoding = header(head, "Content-Transfer-Encoding:").type();
        if (!disposition.type().equals("form-data") || !encoding.matches("|7bit|8bit|binary")) {
            return false;
        }
        if (!disposition.parameters().containsKey("filename")) {
            String charset = header(head, "Content-Type:").parameter("charset");
            form.add(
                    disposition.parameter("name"),
                    part.substring(gap + 2 * BREAK.length()),
                    charset.isEmpty() ? formCharset : charset);
        }
        return true;
    }

    private static HeaderValue header(String head, String name) {
        return HeaderValue.parse(head.lines()
                .filter(line -> line.regionMatches(true, 0, name, 0, name.length()))
                .map(line -> line.substring(name.length()))
                .findFirst()
                .orElse(""));
    }
}
