package org.qelos4j.internal.sdk.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.StreamedCall;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.UploadedFile;
import org.qelos4j.sdk.FileStorage;
import org.qelos4j.sdk.QelosException;

/** Uploads to the tenant's default storage. */
public final class DefaultFileStorage implements FileStorage {
    private static final String PATH = "/api/upload";

    /**
     * Qelos stores a smaller multipart file with the rest of Node's buffer pool around it. The limit is half that pool,
     * which is 8 KiB on Node 20 and 64 KiB on Node 26.
     */
    private static final int SMALLEST_INTACT_PART = 32 * 1024;

    private final SdkClient client;

    public DefaultFileStorage(SdkClient client) {
        this.client = client;
    }

    @Override
    public UploadedFile upload(Path file) {
        return upload(file, ContentTypes.of(file));
    }

    @Override
    public UploadedFile upload(Path file, String contentType) {
        client.refuseEventLoop();
        try (InputStream content = Files.newInputStream(file)) {
            return upload(content, contentType);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public UploadedFile upload(InputStream content, String contentType) {
        String type = ContentTypes.checked(contentType);
        client.refuseEventLoop();
        try {
            byte[] start = content.readNBytes(SMALLEST_INTACT_PART);
            return start.length < SMALLEST_INTACT_PART ? sendAsUrl(start, type) : sendAsPart(start, content, type);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** A file that Qelos fetches never passes through the pool, and a data URL needs no server to fetch it from. */
    private UploadedFile sendAsUrl(byte[] content, String type) throws IOException {
        Animations.refuse(new ByteArrayInputStream(content), type);
        String url = "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
        Call call = Calls.withJson("POST", PATH, Map.of("url", url));
        UploadedFile stored = client.one(call, reply -> model(reply, type));
        // For a type that it does not know, Qelos takes the extension from the URL, or else says jpg.
        String name = stored.url().orElse("");
        if (name.contains(";base64,") || (name.endsWith(".jpg") && !type.equals("image/jpeg"))) {
            throw Errors.storedOtherwise(call, "stored the file under a wrong name, as " + unknown(type));
        }
        return stored;
    }

    private UploadedFile sendAsPart(byte[] start, InputStream rest, String type) throws IOException {
        // Qelos refuses a credential before it has read the body, and its gateway can then answer 500 in place of 401.
        if (client.blocking(client::isGuest) || !client.credentials().wasJustAccepted()) {
            client.perform(Calls.get("/api/me"));
        }
        String boundary = UUID.randomUUID().toString();
        Call call =
                Call.of("POST", PATH).withHeaders(Map.of("Content-Type", "multipart/form-data; boundary=" + boundary));
        try {
            Object reply = new StreamedCall(client, call).send(out -> {
                out.write(("--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"file\"\r\n"
                                + "Content-Type: " + type + "\r\n\r\n")
                        .getBytes(UTF_8));
                InputStream sending = new BufferedInputStream(new Copying(start, rest, out), SMALLEST_INTACT_PART);
                Animations.refuse(sending, type);
                byte[] skipped = new byte[SMALLEST_INTACT_PART];
                while (sending.read(skipped) >= 0) {
                    // Reading is what sends it.
                }
                out.write(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
            });
            return Calls.one(call, reply, fields -> model(fields, type));
        } catch (QelosException e) {
            if (e.status() != 500) {
                throw e;
            }
            throw new QelosException(
                    500, e.code(), "Qelos answered 500 to " + call + ". Its storage failed, or " + unknown(type), e);
        }
    }

    private static UploadedFile model(Map<String, @Nullable Object> reply, String type) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(reply);
        fields.remove("message");
        fields.put("contentType", type);
        return UploadedFile.fromMap(fields);
    }

    private static String unknown(String type) {
        return "it does not know the type " + type + ". It takes any file as " + ContentTypes.BYTES;
    }

    private static UncheckedIOException unreadable(IOException cause) {
        return new UncheckedIOException("The file to upload cannot be read", cause);
    }
}
