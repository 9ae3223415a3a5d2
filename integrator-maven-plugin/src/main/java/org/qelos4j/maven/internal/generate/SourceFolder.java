package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.file.AtomicFile;
import org.qelos4j.maven.internal.file.FileNames;

/** The generated files of one package. Files that someone else wrote are never changed or removed. */
record SourceFolder(Path root, String packageName, Charset encoding) {
    private static final String MARK = "// Generated from a Qelos blueprint by qelos4j. Changes will be lost.";

    void replaceWith(List<JavaFile> sources) {
        Path folder = root.resolve(packageName.replace('.', '/'));
        Map<Path, byte[]> files = new HashMap<>();
        for (JavaFile source : sources) {
            files.put(folder.resolve(source.typeSpec().name() + ".java"), encode(MARK + "\n" + source));
        }
        try {
            Files.createDirectories(folder);
            for (Path file : files.keySet()) {
                if (Files.exists(file) && !isGenerated(file)) {
                    throw new GoalFailure(file + " was not generated, so it is not replaced. Choose another package");
                }
            }
            for (Path file : javaFiles(folder)) {
                if (!files.containsKey(file) && isGenerated(file)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("write to", folder, e);
        }
        files.forEach(AtomicFile::write);
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileNames.of(file).endsWith(".java")).toList();
        }
    }

    private boolean isGenerated(Path file) throws IOException {
        return new String(Files.readAllBytes(file), encoding).startsWith(MARK);
    }

    /** Escapes what the encoding lacks, and invisible characters, which could disguise the code around them. */
    private byte[] encode(String source) {
        CharsetEncoder encoder = encoding.newEncoder();
        StringBuilder text = new StringBuilder();
        source.codePoints().forEach(point -> {
            String character = Character.toString(point);
            if (encoder.canEncode(character) && Character.getType(point) != Character.FORMAT) {
                text.append(character);
            } else {
                character
                        .chars()
                        .forEach(c -> text.append("\\u").append(HexFormat.of().toHexDigits((char) c)));
            }
        });
        return text.toString().getBytes(encoding);
    }
}
