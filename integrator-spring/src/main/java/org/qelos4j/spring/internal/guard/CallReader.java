package org.qelos4j.spring.internal.guard;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.ClassPathResource;

/** Reads from class files which methods an object calls, or refers to, on {@code this}. */
final class CallReader extends ClassVisitor {
    private final Map<String, Set<String>> callers;
    private final String owner;
    private final Deque<String> unread = new ArrayDeque<>();
    private final Set<String> known = new HashSet<>();
    private String reading = "";
    private @Nullable String enclosingMethod;

    private CallReader(Class<?> type, Map<String, Set<String>> callers) {
        super(SpringAsmInfo.ASM_VERSION);
        this.callers = callers;
        this.owner = Type.getInternalName(type);
        unread.add(owner);
    }

    /** Methods are given by name and descriptor. The code of an anonymous class counts as its enclosing method's. */
    static Map<String, Set<String>> callersByCallee(Class<?> type) throws IOException {
        Map<String, Set<String>> callers = new HashMap<>();
        for (Class<?> each : GuardAnnotations.hierarchyOf(type)) {
            new CallReader(each, callers).readWithInnerClasses(each.getClassLoader());
        }
        return callers;
    }

    private void readWithInnerClasses(ClassLoader loader) throws IOException {
        while (!unread.isEmpty()) {
            reading = unread.remove();
            enclosingMethod = null;
            try (InputStream file = new ClassPathResource(reading + ".class", loader).getInputStream()) {
                new ClassReader(file).accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
        }
    }

    @Override
    public void visitOuterClass(String outer, @Nullable String method, @Nullable String descriptor) {
        enclosingMethod = method == null || reading.equals(owner) ? null : method + descriptor;
    }

    @Override
    public void visitInnerClass(String name, @Nullable String outer, @Nullable String simpleName, int access) {
        if (name.startsWith(reading + "$") && (access & Opcodes.ACC_STATIC) == 0 && known.add(name)) {
            unread.add(name);
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_BRIDGE)) != 0) {
            return null;
        }
        String own = (reading.equals(owner) ? "" : reading.substring(owner.length() + 1) + ".") + name + descriptor;
        String caller = enclosingMethod == null ? own : enclosingMethod;
        return new ThisTracker(
                Type.getObjectType(owner),
                !reading.equals(owner),
                callee ->
                        callers.computeIfAbsent(callee, key -> new TreeSet<>()).add(caller));
    }
}
