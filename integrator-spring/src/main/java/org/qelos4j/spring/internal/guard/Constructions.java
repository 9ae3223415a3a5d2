package org.qelos4j.spring.internal.guard;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Finds where code makes an instance of a guarded class for its own use. That instance gets no proxy. */
final class Constructions {
    private Constructions() {}

    /** A method that returns what it makes is taken for the bean's factory. */
    static List<String> in(Resource classFile, Map<String, Class<?>> guardedByName) throws IOException {
        List<String> found = new ArrayList<>();
        ClassReader reader;
        try (InputStream content = classFile.getInputStream()) {
            reader = new ClassReader(content);
        }
        String maker = Type.getObjectType(reader.getClassName()).getClassName();
        ClassVisitor methods = new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] exceptions) {
                return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
                    @Override
                    public void visitTypeInsn(int opcode, String type) {
                        Class<?> made = opcode == Opcodes.NEW
                                ? guardedByName.get(Type.getObjectType(type).getClassName())
                                : null;
                        if (made != null
                                && !fits(made, Type.getReturnType(descriptor).getClassName())) {
                            found.add(made.getName() + " is made with new in " + maker + "#" + name
                                    + ", so nothing checks its calls. Make it a bean and inject it.");
                        }
                    }
                };
            }
        };
        reader.accept(methods, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return found;
    }

    /** Whether a method with that return type can return the class. */
    static boolean fits(Class<?> type, String returnType) {
        return ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                        .anyMatch(each -> each.getName().equals(returnType))
                || Names.isA(type, returnType);
    }
}
