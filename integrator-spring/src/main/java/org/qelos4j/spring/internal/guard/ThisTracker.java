package org.qelos4j.spring.internal.guard;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Follows {@code this} over one method's operand stack, to tell a call on it from a call on the bean's proxy. */
final class ThisTracker extends MethodVisitor implements Opcodes {
    private final String beanDescriptor;
    private final Consumer<String> callees;
    private final Set<Integer> variables = new HashSet<>();
    private final TreeSet<Integer> places = new TreeSet<>();
    private final Map<Label, Integer> depthAtLabel = new HashMap<>();
    private int depth;

    /**
     * @param inner whether the method is an inner class's, which has the bean in a field
     * @param callees told the name and descriptor of each method that is called, or referred to, on the bean
     */
    ThisTracker(Type bean, boolean inner, Consumer<String> callees) {
        super(SpringAsmInfo.ASM_VERSION);
        this.beanDescriptor = bean.getDescriptor();
        this.callees = callees;
        if (!inner) {
            variables.add(0);
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        pop(sizeOfArguments(descriptor));
        if (opcode != INVOKESTATIC && pop(1) && !name.equals("<init>")) {
            callees.accept(name + descriptor);
        }
        push(Type.getReturnType(descriptor).getSize(), false);
    }

    /** A lambda or a method reference, whose receiver is the first thing that it captures. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        if (pop(sizeOfArguments(descriptor))) {
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    callees.accept(target.getName() + target.getDesc());
                }
            }
        }
        push(Type.getReturnType(descriptor).getSize(), false);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        int size = opcode == LLOAD || opcode == DLOAD || opcode == LSTORE || opcode == DSTORE ? 2 : 1;
        if (opcode < ISTORE) {
            push(size, variables.contains(variable));
        } else if (pop(size)) {
            variables.add(variable);
        } else {
            variables.remove(variable);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        int size = Type.getType(descriptor).getSize();
        boolean read = opcode == GETFIELD || opcode == GETSTATIC;
        pop((opcode == GETFIELD || opcode == PUTFIELD ? 1 : 0) + (read ? 0 : size));
        if (read) {
            push(size, name.startsWith("this$") && descriptor.equals(beanDescriptor));
        }
    }

    @Override
    public void visitInsn(int opcode) {
        int growth = switch (opcode) {
            case LCONST_0, LCONST_1, DCONST_0, DCONST_1, DUP2, DUP2_X1, DUP2_X2 -> 2;
            case ACONST_NULL, ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 -> 1;
            case FCONST_0, FCONST_1, FCONST_2, DUP, DUP_X1, DUP_X2, I2L, I2D, F2L, F2D -> 1;
            case NOP, SWAP, LALOAD, DALOAD, ARRAYLENGTH, INEG, LNEG, FNEG, DNEG, RETURN -> 0;
            case I2F, F2I, L2D, D2L, I2B, I2C, I2S -> 0;
            case POP2, LADD, DADD, LSUB, DSUB, LMUL, DMUL, LDIV, DDIV, LREM, DREM, LAND, LOR, LXOR -> -2;
            case LRETURN, DRETURN -> -2;
            case IASTORE, FASTORE, AASTORE, BASTORE, CASTORE, SASTORE, LCMP, DCMPL, DCMPG -> -3;
            case LASTORE, DASTORE -> -4;
            default -> -1;
        };
        if (growth > 0) {
            push(growth, opcode == DUP && places.contains(depth - 1));
        } else {
            pop(-growth);
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        push(opcode == NEWARRAY ? 0 : 1, false);
    }

    @Override
    public void visitLdcInsn(Object constant) {
        push(constant instanceof Long || constant instanceof Double ? 2 : 1, false);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        push(opcode == NEW ? 1 : 0, false);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        pop(dimensions - 1);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        pop(opcode == GOTO ? 0 : opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? 2 : 1);
        depthAtLabel.put(target, depth);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
        pop(1);
        Stream.concat(Stream.of(otherwise), Stream.of(cases)).forEach(target -> depthAtLabel.put(target, depth));
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
        visitTableSwitchInsn(0, 0, otherwise, cases);
    }

    @Override
    public void visitLabel(Label label) {
        pop(depth - depthAtLabel.getOrDefault(label, depth));
    }

    private void push(int size, boolean isThis) {
        if (isThis) {
            places.add(depth);
        }
        depth += size;
    }

    /** Whether the deepest of the popped values was {@code this}. */
    private boolean pop(int size) {
        depth -= size;
        boolean wasThis = places.contains(depth);
        places.tailSet(depth).clear();
        return wasThis;
    }

    private static int sizeOfArguments(String descriptor) {
        return Stream.of(Type.getArgumentTypes(descriptor))
                .mapToInt(Type::getSize)
                .sum();
    }
}
