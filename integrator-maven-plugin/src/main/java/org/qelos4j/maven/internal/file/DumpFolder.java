package org.qelos4j.maven.internal.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where each thing is in a dump. */
public record DumpFolder(Path root) {
    private static final Pattern PAGE = Pattern.compile("page-\\d+\\.json");

    public Path users() {
        return root.resolve("users.json");
    }

    public Path workspaces() {
        return root.resolve("workspaces.json");
    }

    public Path members() {
        return root.resolve("members.json");
    }

    public Path blueprints() {
        return root.resolve("blueprints");
    }

    public Path journals() {
        return root.resolve(".journal");
    }

    public Path entities() {
        return root.resolve("entities");
    }

    public Path entities(String blueprint) {
        return entities().resolve(FileNames.encode(blueprint));
    }

    public Path page(String blueprint, int number) {
        return entities(blueprint).resolve("page-" + number + ".json");
    }

    /** The files that a restore reads from one blueprint's folder. They need not be named as pages. */
    public static List<Path> entityFiles(Path folder) {
        return FileNames.list(folder).stream()
                .filter(file -> FileNames.of(file).toLowerCase(Locale.ROOT).endsWith(".json"))
                .filter(Files::isRegularFile)
                .toList();
    }

    public static boolean isPage(Path file) {
        return PAGE.matcher(FileNames.of(file)).matches();
    }
}
