package org.qelos4j.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyParserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.1 413 Large\r\nx-a: 1\r\nContent-Length: 5\r\n\r\nhelloSURPLUS",
                "HTTP/1.1 100 Continue\r\nX-A: 0\r\n\r\nHTTP/1.1 413\r\nX-A:1 \r\ncontent-length: 5\r\n\r\nhello",
                "HTTP/1.1 413 \r\nX-A: 1\r\nTransfer-Encoding: Chunked\r\n\r\n2;a=b\r\nhe\r\n003\r\nllo\r\n0\r\nT: 1\r\n\r\n",
                "HTTP/1.0 413 Large\nX-A: 1\n\nhello"
            })
    void aReplyIsReadInPiecesOfAnySize(String reply) throws IOException {
        for (int size = 1; size <= reply.length(); size++) {
            ReplyParser parser = new ReplyParser(false);

            assertThat(bodyOf(reply, size, parser)).isEqualTo("hello");
            assertThat(parser.status()).isEqualTo(413);
            assertThat(parser.headers().allValues("X-A")).containsExactly("1");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "secret\r\n\r\n",
                "HTTP/1.1 200 OK\r\nsecret\r\n\r\n",
                "HTTP/1.1 200 OK\r\nA: secret\rB: 1\r\n\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nshort",
                "HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab",
                "HTTP/1.1 200 OK\r\nContent-Length: 5\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nab\r\n0\r\n\r\n",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n-1\r\n"
            })
    void aMalformedOrShortReplyFailsWithoutBeingQuoted(String reply) {
        assertThatThrownBy(() -> bodyOf(reply, 7, new ReplyParser(false)))
                .isInstanceOf(IOException.class)
                .hasMessageNotContaining("secret");
    }

    private static String bodyOf(String reply, int pieceSize, ReplyParser parser) throws IOException {
        List<ByteBuffer> body = new ArrayList<>();
        for (int at = 0; at < reply.length(); at += pieceSize) {
            parser.read(ISO_8859_1.encode(reply.substring(at, Math.min(at + pieceSize, reply.length()))), body);
        }
        if (!parser.isComplete()) {
            parser.connectionClosed();
        }
        return String.join("", body.stream().map(ISO_8859_1::decode).toList());
    }
}
