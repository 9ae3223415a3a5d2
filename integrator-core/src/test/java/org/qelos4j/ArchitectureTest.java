package org.qelos4j;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.QelosMetrics;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(
                    QelosIntegrator.class.getProtectionDomain().getCodeSource().getLocation());

    /** The entry points put the parts together, and so have to name them all. */
    @Test
    void packagesHaveNoCyclesBelowTheEntryPoints() {
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(QelosIntegrator.class, QelosConfig.class, QelosSdk.class), alwaysTrue())
                .check(CORE);
    }

    /** The rows of the table in the manual's page on the architecture. */
    @Test
    void eachRowOfPackagesUsesOnlyTheRowsBelowIt() {
        List<String> above = new ArrayList<>();
        for (String row : List.of(
                "pipeline",
                "proxy signin pages hooks",
                "sdk",
                "session",
                "identity access limit",
                "client store reply body")) {
            Stream.of(row.split(" ")).forEach(name -> above.add("org.qelos4j.internal." + name + ".."));
            String[] packages = above.toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.qelos4j.internal..")
                    .and()
                    .resideOutsideOfPackages(packages)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages)
                    .check(CORE);
        }
    }

    @Test
    void coreKnowsNoFramework() {
        classes()
                .that()
                .doNotBelongToAnyOf(QelosMetrics.class)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "javax.net..",
                        "javax.crypto..",
                        "org.qelos4j..",
                        "org.jspecify..",
                        "com.fasterxml.jackson..",
                        "io.github.bucket4j..")
                .check(CORE);
    }

    @Test
    void onlyThePackageThatIsBundledTwiceNamesMoreOfJacksonThanItsAnnotations() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.jackson")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..jackson.core..", "..jackson.databind..", "..internal.jackson")
                .check(CORE);
    }

    @Test
    void nothingLoadsTheOptionalMetrics() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(QelosMetrics.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(QelosMetrics.class)
                .check(CORE);
    }

    @Test
    void noPublicSignatureShowsALibraryOrAnInternalType() {
        List<String> signatures = CORE.stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(ArchitectureTest::signaturesOf)
                .toList();
        assertThat(signatures)
                .isNotEmpty()
                .filteredOn(signature -> signature.matches(".*(jackson|bucket4j|\\.internal\\.).*"))
                .isEmpty();
    }

    private static Stream<String> signaturesOf(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.of(type.getGenericInterfaces()), Stream.of(type.getGenericSuperclass()))
                .filter(Objects::nonNull)
                .map(Type::getTypeName);
        Stream<String> code = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .filter(member -> isVisible(member.getModifiers()))
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(member -> isVisible(member.getModifiers()))
                .map(Field::toGenericString);
        return Stream.of(supertypes, code, fields).flatMap(signatures -> signatures);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
