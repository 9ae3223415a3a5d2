package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.sdk.QelosName;

/** The annotations in generated code. */
final class Annotations {
    private Annotations() {}

    static AnnotationSpec qelosName(String name) {
        return AnnotationSpec.builder(QelosName.class)
                .addMember("value", "$S", name)
                .build();
    }

    static TypeName nullableIf(boolean nullable, TypeName type) {
        return nullable
                ? type.annotated(List.of(AnnotationSpec.builder(Nullable.class).build()))
                : type;
    }
}
