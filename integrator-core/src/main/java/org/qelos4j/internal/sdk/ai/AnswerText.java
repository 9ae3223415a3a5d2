package org.qelos4j.internal.sdk.ai;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.sdk.AiProvider;

/**
 * Turns the chunks of one turn into pieces that are right when appended.
 *
 * <p>For OpenAI, Qelos sends the chunks, then the whole text, and then the tail that it still had in its buffer. A long
 * text is marked as the whole, but a short one looks like any chunk. So a chunk that starts with all the text so far is
 * held back until what follows shows whether it is that repeat.
 */
final class AnswerText {
    /** Qelos marks a whole text only if it is longer than this. */
    private static final int LONGEST_UNMARKED = 50;

    /** With fewer different characters, a text may be a number or a row of dashes, which go on as they began. */
    private static final int VARIED = 7;

    private final @Nullable AiProvider provider;
    private final Consumer<String> pieces;
    private final StringBuilder shown = new StringBuilder();
    private final List<String> held = new ArrayList<>();

    /** A turn has several texts if OpenAI searches in between, and each is repeated by itself. */
    private int textStart;

    private String lastWhole = "";
    private String dueTail = "";

    AnswerText(@Nullable AiProvider provider, Consumer<String> pieces) {
        this.provider = provider;
        this.pieces = pieces;
    }

    /** A thread stores the chunks joined, with the repeat among them. This takes it out again. */
    static String undoubled(String stored) {
        int length = stored.length() / 2;
        for (int start = length; start >= 0 && length <= LONGEST_UNMARKED; start--) {
            String repeat = stored.substring(start, start + length);
            if (repeat.equals(stored.substring(0, start) + stored.substring(start + length))) {
                return repeat;
            }
        }
        return stored;
    }

    void chunk(String chunk) {
        String fresh = withoutDueTail(chunk);
        if (fresh.isEmpty()) {
            return;
        } else if (held.isEmpty() && !mayBeRepeat(fresh)) {
            show(fresh);
        } else if (held.isEmpty() || (held.size() == 1 && fresh.equals(heldTail()))) {
            held.add(fresh);
        } else if (isVaried() && !heldTail().isEmpty() && (held.size() > 1 || fresh.startsWith(heldTail()))) {
            List<String> rest = takeHeld();
            whole(rest.remove(0));
            rest.forEach(this::chunk);
            chunk(fresh);
        } else {
            releaseFirst();
            chunk(fresh);
        }
    }

    void whole(String text) {
        while (!held.isEmpty()) {
            releaseFirst();
        }
        if (!text.startsWith(shown.substring(textStart))) {
            throw ChatErrors.incomplete("was replaced by another text after it had begun");
        }
        lastWhole = text;
        dueTail = text.substring(textLength());
        show(dueTail);
        textStart = shown.length();
    }

    /** Gives what was held back, and returns all the text of the turn. */
    String end() {
        while (!held.isEmpty()) {
            // The tail is missing if the model ran out of tokens.
            if (held.size() > 1 || heldTail().isEmpty() || isVaried() || provider == AiProvider.OPENAI) {
                whole(takeHeld().get(0));
            } else {
                releaseFirst();
            }
        }
        if (provider == AiProvider.OPENAI && textLength() > 0) {
            throw ChatErrors.incomplete("ended before OpenAI had finished it");
        }
        return shown.toString();
    }

    private String withoutDueTail(String chunk) {
        String fresh =
                lastWhole.endsWith(chunk) ? "" : chunk.substring(chunk.startsWith(dueTail) ? dueTail.length() : 0);
        lastWhole = "";
        dueTail = "";
        return fresh;
    }

    private boolean mayBeRepeat(String chunk) {
        return provider != AiProvider.OTHER
                && textLength() > 0
                && chunk.length() >= textLength()
                && (chunk.length() <= LONGEST_UNMARKED || textStart > 0)
                && chunk.startsWith(shown.substring(textStart));
    }

    private boolean isVaried() {
        return shown.substring(textStart).chars().distinct().count() >= VARIED;
    }

    private int textLength() {
        return shown.length() - textStart;
    }

    private String heldTail() {
        return held.get(0).substring(textLength());
    }

    private List<String> takeHeld() {
        List<String> taken = new ArrayList<>(held);
        held.clear();
        return taken;
    }

    /** The first held chunk was ordinary text after all. The one after it may still be the repeat. */
    private void releaseFirst() {
        List<String> taken = takeHeld();
        show(taken.remove(0));
        taken.forEach(this::chunk);
    }

    private void show(String piece) {
        if (!piece.isEmpty()) {
            shown.append(piece);
            pieces.accept(piece);
        }
    }
}
