package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.Schema;

/** The {@code generate} goal. */
public record Generate(String packageName, Charset encoding, Report report) {
    public Generate {
        if (!SourceVersion.isName(packageName)) {
            throw new GoalFailure("qelos.package cannot be \"" + packageName
                    + "\": use the name of a Java package, such as com.example.blueprints");
        }
    }

    public static String defaultPackage(String groupId) {
        return Arrays.stream(groupId.split("\\.", -1))
                        .map(part -> part.replace('-', '_'))
                        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
                        .collect(Collectors.joining("."))
                + ".blueprints";
    }

    public void run(Path blueprintFolder, Path output) {
        if (!Files.isDirectory(blueprintFolder)) {
            throw new GoalFailure("There is no folder " + blueprintFolder
                    + ". Run the pull goal, or set qelos.blueprints to the folder of *.blueprint.json files");
        }
        SortedMap<String, Schema> blueprints = BlueprintFiles.read(blueprintFolder, report);
        if (blueprints.isEmpty()) {
            report.warn(blueprintFolder + " has no *.blueprint.json file to generate a record from");
        }
        Map<String, ClassName> records = recordNames(blueprints);
        List<JavaFile> files = blueprints.values().stream()
                .map(blueprint -> JavaFile.builder(packageName, new BlueprintRecord(blueprint, records, report).build())
                        .indent("    ")
                        .build())
                .toList();
        new SourceFolder(output, packageName, encoding).replaceWith(files);
        report.info("Generated " + files.size() + " records in " + packageName);
    }

    private Map<String, ClassName> recordNames(SortedMap<String, Schema> blueprints) {
        Scope scope = Scope.ofTypes();
        Map<String, ClassName> names = new HashMap<>();
        blueprints.forEach((key, blueprint) -> {
            String wanted =
                    JavaNames.record(key, blueprint.definition().path("name").asText());
            String name = scope.claim(wanted);
            if (!name.equals(wanted)) {
                report.warn("The record for \"" + key + "\" is " + name + ", because " + wanted + " is taken");
            }
            names.put(key, ClassName.get(packageName, name));
        });
        return names;
    }
}
