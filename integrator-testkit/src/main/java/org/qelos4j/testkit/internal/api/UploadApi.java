package org.qelos4j.testkit.internal.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Uploads to the default storage, which behaves as S3 does behind a Qelos on Node 20. */
public final class UploadApi {
    /** Where the stand-in serves what is stored, in place of a bucket. */
    public static final String PUBLIC_PATH = "/fake-storage";

    private static final int POOL_SIZE = 8192;
    private static final Pattern DATA_URL = Pattern.compile("data:([^;,]+)[^,]*;base64,(.*)");
    private static final Pattern PART_TYPE = Pattern.compile("(?im)^Content-Type: *([^;\\s]+)");

    private final Tenant tenant;
    private final Map<String, Stored> files = new LinkedHashMap<>();
    private @Nullable ObjectNode storage;

    private record Stored(String type, ByteBuffer content) {}

    UploadApi(Tenant tenant) {
        this.tenant = tenant;
    }

    void addTo(Router router) {
        router.add("POST", "/api/storage", request -> {
            request.requireAdmin();
            request.requiredText("kind");
            return Reply.ok(addStorage(request.body()));
        });
        router.addRaw("POST", "/api/upload", (exchange, caller) -> {
            if (caller == null) {
                Reply.empty(401).sendTo(exchange);
            } else {
                upload(exchange, caller).sendTo(exchange);
            }
        });
        router.addRaw("GET", PUBLIC_PATH + "/*", (exchange, caller) -> {
            Stored file = Request.found(stored(exchange.path()), "file");
            exchange.send(200, file.type(), file.content().array());
        });
    }

    public ObjectNode addStorage(JsonNode fields) {
        ObjectNode added = Json.pick(fields, "name", "kind", "metadata").put("_id", tenant.newId());
        storage = fields.path("isDefault").asBoolean() && storage == null ? added.deepCopy() : storage;
        return added;
    }

    /** Returns a copy of the file whose name ends this URL or path. */
    public Optional<byte[]> content(String url) {
        return Optional.ofNullable(stored(url))
                .map(file -> file.content().array().clone());
    }

    public int count() {
        return tenant.locked(files::size);
    }

    private @Nullable Stored stored(String url) {
        synchronized (tenant) {
            return files.get(url.substring(url.lastIndexOf('/') + 1));
        }
    }

    private Reply upload(Exchange exchange, Caller caller) throws IOException {
        String type = Objects.requireNonNullElse(exchange.header("Content-Type"), "");
        boolean multipart = type.startsWith("multipart/form-data");
        String body = multipart
                ? new String(exchange.body().readAllBytes(), ISO_8859_1)
                : Router.smallJsonBody(exchange).path("url").asText();
        return tenant.locked(() -> {
            ObjectNode target = storage;
            if (target == null) {
                throw new Refusal(403, "The tenant has no default storage");
            }
            Stored file = multipart ? part(body, type.replaceFirst(".*boundary=\"?([^\";]+).*", "$1")) : fetched(body);
            String extension = FileExtensions.of(file.type());
            if (extension == null && multipart) {
                throw new Refusal(500, "Qelos does not know the type " + file.type());
            }
            return store(target, caller, file, extension == null ? "jpg" : extension);
        });
    }

    private static Stored part(String body, String boundary) {
        for (String part : ("\r\n" + body).split(Pattern.quote("\r\n--" + boundary), -1)) {
            String[] headAndContent = part.split("\r\n\r\n", 2);
            if (headAndContent.length == 2 && headAndContent[0].contains(" name=\"file\"")) {
                Matcher type = PART_TYPE.matcher(headAndContent[0]);
                return new Stored(
                        type.find() ? type.group(1) : "text/plain",
                        ByteBuffer.wrap(pooled(headAndContent[1].getBytes(ISO_8859_1))));
            }
        }
        throw new Refusal(400, "There is no part named file");
    }

    /** Qelos stores the whole of the buffer that a small part was read into. */
    private static byte[] pooled(byte[] content) {
        if (content.length == 0 || content.length >= POOL_SIZE / 2) {
            return content;
        }
        return ByteBuffer.allocate(POOL_SIZE).put(POOL_SIZE / 4, content).array();
    }

    private static Stored fetched(String url) {
        Matcher data = DATA_URL.matcher(url);
        if (!data.matches()) {
            throw new Refusal(400, "Send a part named file or a Base64 data URL. FakeQelos fetches no other");
        }
        return new Stored(data.group(1), ByteBuffer.wrap(Base64.getMimeDecoder().decode(data.group(2))));
    }

    private Reply store(ObjectNode target, Caller caller, Stored file, String extension) {
        String prefix = "upload_" + caller.account().id;
        String name = prefix + "-" + tenant.newId() + "." + extension;
        files.put(name, file);
        String base = Json.text(target.path("metadata"), "publicUrl");
        String url = base == null ? null : base.replaceFirst("/$", "") + "/" + name;
        ObjectNode details = Json.object(
                "prefix",
                prefix,
                "type",
                file.type(),
                "success",
                true,
                "storage",
                Json.pick(target, "_id", "kind", "name"));
        tenant.emit(OwnEvents.of(
                "assets", "asset-operation", "asset-uploaded", caller.account().id, details.put("publicUrl", url)));
        return Reply.ok(Json.object("message", "The file is stored").put("publicUrl", url));
    }
}
