package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.qelos4j.sdk.UnknownValue;

/** An enum with one more constant, for values that Qelos gains later. */
final class OpenEnum {
    private static final String UNKNOWN = "UNKNOWN_VALUE";

    private OpenEnum() {}

    static TypeSpec of(ClassName type, List<String> values) {
        Scope scope = Scope.ofMembers();
        String unknown = scope.claim(UNKNOWN);
        Map<String, String> constants = scope.claimAll(values, JavaNames::constant);
        TypeSpec.Builder builder = TypeSpec.enumBuilder(type).addModifiers(Modifier.PUBLIC);
        for (String value : values) {
            builder.addEnumConstant(
                    Objects.requireNonNull(constants.get(value)),
                    TypeSpec.anonymousClassBuilder("$S", value)
                            .addAnnotation(Annotations.qelosName(value))
                            .build());
        }
        return builder.addEnumConstant(
                        unknown,
                        TypeSpec.anonymousClassBuilder("$S", "")
                                .addJavadoc("Any value that was added in Qelos after this enum was generated.\n")
                                .addAnnotation(UnknownValue.class)
                                .build())
                .addField(String.class, "value", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(String.class, "value")
                        .addStatement("this.value = value")
                        .build())
                .addMethod(lookUp(type))
                .addMethod(MethodSpec.methodBuilder("value")
                        .addJavadoc("The text that Qelos stores. It is empty for {@link #$L}.\n", UNKNOWN)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(String.class)
                        .addStatement("return value")
                        .build())
                .build();
    }

    private static MethodSpec lookUp(ClassName type) {
        return MethodSpec.methodBuilder("of")
                .addJavadoc("The constant for the text that Qelos stores, or else {@link #$L}.\n", UNKNOWN)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(type)
                .addParameter(String.class, "value")
                .beginControlFlow("for ($T constant : values())", type)
                .beginControlFlow("if (constant.value.equals(value))")
                .addStatement("return constant")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return $L", UNKNOWN)
                .build();
    }
}
