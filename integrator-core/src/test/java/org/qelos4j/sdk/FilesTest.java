package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.model.UploadedFile;

class FilesTest extends Services {
    private static final String GIF_HEAD = "47494638396101000100800000000000ffffff";
    private static final String GIF_FRAME = "21f904000a0000002c0000000001000100000202440100";

    private final FileStorage files = sdk.files();

    @BeforeEach
    void addStorage() {
        if (!IS_REAL) {
            tenant.asAdmin()
                    .post(
                            "/api/storage",
                            "{'name': 'Files', 'kind': 's3', 'isDefault': true, 'metadata': {'publicUrl': '"
                                    + tenant.url() + "/fake-storage'}}");
        }
    }

    private static byte[] random(int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        return content;
    }

    private static byte[] stored(UploadedFile file) throws IOException {
        try (InputStream content = URI.create(file.url().orElseThrow()).toURL().openStream()) {
            return content.readAllBytes();
        }
    }

    private UploadedFile upload(byte[] content, String type) {
        return files.upload(new ByteArrayInputStream(content), type);
    }

    @Test
    void aFileOfAnySizeIsStoredAsItIs() throws IOException {
        for (int size : new int[] {0, 1, 4095, 4096, 32_767, 32_768, 32_769, 3_000_000}) {
            UploadedFile file = upload(random(size), "Application/PDF; charset=utf-8");
            assertThat(file.url().orElseThrow()).endsWith(".pdf");
            assertThat(file.contentType()).isEqualTo("application/pdf");
            assertThat(Arrays.mismatch(stored(file), random(size)))
                    .as("size " + size)
                    .isEqualTo(-1);
        }
    }

    @Test
    void aPathGetsTheTypeOfItsExtension(@TempDir Path folder) throws IOException {
        for (String names :
                "TXT csv md html css ics json xml pdf zip gz doc xls docx xlsx pptx jpg:jpeg png gif webp avif heic svg mp3:mpga wav mp4 mov:qt webm xyz:bin"
                        .split(" ", -1)) {
            Path path = Files.writeString(folder.resolve("my notes." + names.replaceFirst(":.*", "")), "hello");
            UploadedFile file = files.upload(path);
            assertThat(file.url().orElseThrow()).endsWithIgnoringCase("." + names.replaceFirst(".*:", ""));
            assertThat(stored(file)).asString(UTF_8).isEqualTo("hello");
        }
        assertThatThrownBy(() -> files.upload(folder.resolve("missing"))).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aTypeThatQelosDoesNotKnowIsNoSuccess() {
        for (String type : List.of("application/x-unknown", "application/vnd.unknown")) {
            assertRefused(() -> upload(random(5), type), "STORED_OTHERWISE", "does not know the type " + type);
            assertRefused(() -> upload(random(40_000), type), "QELOS_ERROR", "does not know the type " + type);
        }
        for (String type : List.of("", "pdf", "text/plain\r\nX: y", "text/plain,x")) {
            assertRefused(() -> upload(random(5), type), "INVALID_ARGUMENT", "content type");
        }
    }

    @Test
    void anAnimationThatQelosWouldFlattenIsRefused() throws IOException {
        String longComment = "21fe" + ("ff" + "2c".repeat(255)).repeat(400) + "00";
        for (String hex : List.of(
                GIF_HEAD + GIF_FRAME + GIF_FRAME + "3b",
                GIF_HEAD + GIF_FRAME + longComment + GIF_FRAME + "3b",
                "524946469400000057454250565038580a00000002000000",
                "89504e470d0a1a0a0000000d49484452" + "00".repeat(17) + "000000086163544c")) {
            byte[] animation = HexFormat.of().parseHex(hex);
            assertRefused(() -> upload(animation, "image/gif"), "INVALID_ARGUMENT", "first frame");
            assertThat(stored(upload(animation, "application/octet-stream"))).isEqualTo(animation);
        }
        byte[] still = HexFormat.of().parseHex(GIF_HEAD + longComment + GIF_FRAME + "3b");
        assertThat(stored(upload(still, "image/gif"))).startsWith("GIF8".getBytes(UTF_8));
    }

    @Test
    void aStreamThatBreaksIsNoSuccessAndHarmsNothing() throws IOException {
        IOException broken = new IOException("the disk is gone");
        InputStream breaking = new SequenceInputStream(new ByteArrayInputStream(random(200_000)), new InputStream() {
            @Override
            public int read() throws IOException {
                throw broken;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                throw broken;
            }
        });
        assertThatThrownBy(() -> files.upload(breaking, "text/plain"))
                .isInstanceOf(UncheckedIOException.class)
                .hasCause(broken);
        assertThat(stored(upload(random(50_000), "text/plain"))).hasSize(50_000);
    }

    @Test
    void aGuestOrAnExpiredCredentialIsRefused() {
        for (QelosSdk nobody : List.of(open(builder -> builder), open(builder -> builder.apiToken("ql_revoked")))) {
            assertRefused(
                    () -> nobody.files().upload(new ByteArrayInputStream(random(40_000)), "text/plain"),
                    "UNAUTHORIZED",
                    "");
        }
    }
}
