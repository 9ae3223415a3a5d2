package org.qelos4j.internal.sdk.ai;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.sdk.AiProvider;

/** Texts of few letters, so that they are full of repeats of their own. */
class AnswerTextTest {
    private final Random random = new Random(15);
    private final StringBuilder shown = new StringBuilder();

    private List<String> randomPieces() {
        return Stream.generate(() -> random.ints(1 + random.nextInt(random.nextBoolean() ? 2 : 14), 0, 4)
                        .mapToObj(letter -> letter == 0 ? "b" : "a")
                        .collect(Collectors.joining()))
                .limit(1 + random.nextInt(12))
                .toList();
    }

    @Test
    void openAisAnswerComesOutOnce() {
        for (int i = 0; i < 20_000; i++) {
            List<String> pieces = randomPieces();
            String whole = String.join("", pieces);
            List<String> flushed = pieces.subList(0, pieces.size() - random.nextInt(2));
            String before = String.join("", flushed);
            String tail = whole.substring(before.length());
            shown.setLength(0);
            AnswerText text = new AnswerText(i % 2 == 0 ? null : AiProvider.OPENAI, shown::append);
            flushed.forEach(text::chunk);
            if (whole.length() > 50) {
                text.whole(whole);
            } else {
                text.chunk(whole);
            }
            if (!tail.isEmpty()) {
                text.chunk(tail);
            }
            assertThat(text.end())
                    .as("%s, then %s", flushed, tail)
                    .isEqualTo(whole)
                    .isEqualTo(shown.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Y",
                "Yes",
                "2020",
                "Hello there, Ada.",
                "No, no, no.",
                "It is steeped for two minutes, just off the boil.."
            })
    void aStoredAnswerLosesItsRepeatWhereverThatSits(String whole) {
        for (int at = 0; at <= whole.length(); at++) {
            assertThat(AnswerText.undoubled(whole.substring(0, at) + whole + whole.substring(at)))
                    .isEqualTo(whole);
        }
    }

    @Test
    void anotherProvidersAnswerIsLeftAlone() {
        for (int i = 0; i < 2_000; i++) {
            List<String> pieces = randomPieces();
            AnswerText text = new AnswerText(AiProvider.OTHER, shown::append);
            pieces.forEach(text::chunk);
            assertThat(text.end()).isEqualTo(String.join("", pieces));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ha|ha|ha", "no|no|!", "1|10", "1|10|0|0", "Row, row, |Row, row, |your boat", "*|*|Bold|**"})
    void aRepeatOfTheModelsOwnIsKept(String pieces) {
        AnswerText text = new AnswerText(null, shown::append);
        Stream.of(pieces.split("\\|", -1)).forEach(text::chunk);
        assertThat(text.end()).isEqualTo(pieces.replace("|", ""));
    }

    @Test
    void eachTextOfATurnIsRepeatedByItself() {
        AnswerText text = new AnswerText(null, shown::append);
        String second = "Green tea is steeped for two minutes in water just off the boil.";
        Stream.of("Let me look it", "Let me look it up. ", " up. Green tea", second.substring(9, 58), second, " boil.")
                .forEach(text::chunk);
        assertThat(text.end()).isEqualTo("Let me look it up. " + second);
    }
}
