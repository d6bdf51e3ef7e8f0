package org.mhdnodes.numerics.kernel;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import org.mhdnodes.numerics.kernel.LoopShape.Instruction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a loop's class, and loads it. */
final class LoopWriter implements Opcodes {
    static final String DOUBLE_VECTOR = "jdk/incubator/vector/DoubleVector";

    /** The orders in which a loop can be written for Java to vectorise. */
    static final int ORDERS = 8;

    private static final String LOOP = Type.getInternalName(Loop.class);
    private static final String FUNCTION = Type.getInternalName(DoubleBinaryOperator.class);
    private static final String VECTOR = "Ljdk/incubator/vector/Vector;";
    private static final String SPECIES = "Ljdk/incubator/vector/VectorSpecies;";
    private static final String GIVES_VECTOR = ")L" + DOUBLE_VECTOR + ";";
    private static final AtomicInteger WRITTEN = new AtomicInteger();

    // The local variables: the arguments of Loop.run, and then two places for each slot and for each instruction.
    private static final int ROWS = 1;
    private static final int UNIFORMS = 2;
    private static final int SLOTS = 3;
    private static final int INDEX = 4;
    private static final int END = 5;
    private static final int DECOY = 6;
    private static final int OLDER_DECOY = 7;
    private static final int BLOCK = 8;
    private static final int FIRST_SLOT = 9;

    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;
    private final LoopShape shape;
    private final int lanes;
    private final int order;
    private final Random random;
    private final boolean[] written;
    private final int rows;
    private final int slots;

    private LoopWriter(LoopShape shape, String kind, int lanes, int order) {
        this.order = order;
        this.random = new Random(order);
        this.written = new boolean[shape.instructions.size()];
        this.shape = shape;
        this.lanes = lanes;
        this.rows = shape.rows();
        this.slots = rows + shape.count(Operator.PARAMETER);
        type.visit(V17, ACC_FINAL, LOOP + '$' + kind + WRITTEN.incrementAndGet(), null, LOOP, null);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, LOOP, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        code = type.visitMethod(0, "run", "([[D[D[III)I", null, null);
    }

    /**
     * Java may vectorise it. HotSpot tries that only on loops that it unrolls, and unrolls none of over 60 nodes, or 240 if
     * there are four xors among them, which it takes for a checksum. So the loop gets four that do no harm. Whether HotSpot
     * then succeeds depends on the order of the instructions. With order 0, it nearly always does.
     */
    static Loop plain(LoopShape shape, int order) {
        return new LoopWriter(shape, "Plain", 1, order).write();
    }

    /** Java cannot vectorise it, because it has a branch. It shows what vectorising gains. */
    static Loop scalar(LoopShape shape) {
        return new LoopWriter(shape, "Scalar", 1, -1).write();
    }

    static Loop vector(LoopShape shape) {
        try {
            Object species = Class.forName(DOUBLE_VECTOR.replace('/', '.'))
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            Object lanes = Class.forName("jdk.incubator.vector.VectorSpecies")
                    .getMethod("length")
                    .invoke(species);
            int usable = Math.max(2, Math.min((Integer) lanes, RowMachine.WIDEST_VECTOR));
            return new LoopWriter(shape, "Vector", usable, 0).write();
        } catch (ReflectiveOperationException absent) {
            throw new IllegalStateException("This Java has no Vector API.", absent);
        }
    }

    private Loop write() {
        for (int local : new int[] {DECOY, OLDER_DECOY}) {
            code.visitInsn(ICONST_0);
            code.visitVarInsn(ISTORE, local);
        }
        Label top = new Label();
        Label done = new Label();
        leaveAtEnd(done); // So that idle calls do not count as short loops.
        code.visitVarInsn(ALOAD, ROWS);
        code.visitInsn(ICONST_0);
        code.visitInsn(AALOAD);
        code.visitVarInsn(ASTORE, BLOCK);
        for (int slot = 0; slot < slots; slot++) {
            if (slot < rows && shape.offsets[slot] >= 0) {
                continue;
            }
            code.visitVarInsn(ALOAD, slot < rows ? ROWS : UNIFORMS);
            code.visitVarInsn(ALOAD, SLOTS);
            code.visitIntInsn(SIPUSH, slot);
            code.visitInsn(IALOAD);
            code.visitInsn(slot < rows ? AALOAD : DALOAD);
            code.visitVarInsn(slot < rows ? ASTORE : DSTORE, FIRST_SLOT + 2 * slot);
        }
        if (lanes == 1) {
            code.visitIincInsn(INDEX, -1); // HotSpot always does one place by itself before it starts on vectors.
        }
        code.visitLabel(top);
        leaveAtEnd(done); // Tested at the bottom, a loop takes twice as long to compile.
        List<Integer> stores = new ArrayList<>(shape.stores);
        if (order == 0) {
            Collections.reverse(stores);
        } else if (order > 1) {
            Collections.shuffle(stores, random);
        }
        stores.forEach(this::store);
        if (order < 0) {
            push(stores.get(0));
            code.visitLdcInsn(Double.MAX_VALUE);
            code.visitInsn(DCMPL);
            code.visitJumpInsn(IFEQ, done);
        } else if (lanes == 1 && shape.function == null) {
            writeDecoy();
        }
        code.visitIincInsn(INDEX, lanes);
        code.visitJumpInsn(GOTO, top);
        code.visitLabel(done);
        code.visitVarInsn(ILOAD, OLDER_DECOY);
        code.visitInsn(IRETURN);
        code.visitMaxs(0, 0);
        try {
            // A hidden class is unloaded once nothing uses it.
            Class<?> loaded = MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass();
            Loop loop = loaded.asSubclass(Loop.class).getDeclaredConstructor().newInstance();
            loop.function = shape.function;
            return loop;
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("A class may define another in its own package.", impossible);
        }
    }

    /** Writes an instruction as late as can be, so that its register is soon free again. */
    private void writeOnce(int number) {
        if (written[number]) {
            return;
        }
        written[number] = true;
        Instruction instruction = shape.instructions.get(number);
        switch (instruction.operator()) {
            case INPUT -> load(instruction.a());
            case PARAMETER -> broadcast(rows + instruction.a());
            default -> compute(instruction);
        }
        code.visitVarInsn(lanes > 1 ? ASTORE : DSTORE, FIRST_SLOT + 2 * (slots + number));
    }

    /** Only the last but one is returned, so once the loop is unrolled, next to nothing is left of it. */
    private void writeDecoy() {
        code.visitVarInsn(ILOAD, DECOY);
        code.visitVarInsn(ISTORE, OLDER_DECOY);
        code.visitVarInsn(ILOAD, INDEX);
        for (int k = 0; k < 4; k++) {
            code.visitInsn(DUP);
            code.visitInsn(ICONST_1);
            code.visitInsn(ISHR);
            code.visitInsn(IXOR);
        }
        code.visitVarInsn(ISTORE, DECOY);
    }

    private void load(int row) {
        if (lanes > 1) {
            pushSpecies();
            pushPlace(row);
            call(INVOKESTATIC, "fromArray", "(" + SPECIES + "[DI" + GIVES_VECTOR);
        } else {
            pushPlace(row);
            code.visitInsn(DALOAD);
        }
    }

    private void store(int instruction) {
        int row = rows - shape.stores.size() + shape.stores.indexOf(instruction);
        writeOnce(instruction);
        if (lanes > 1) {
            push(instruction);
            pushPlace(row);
            call(INVOKEVIRTUAL, "intoArray", "([DI)V");
        } else {
            pushPlace(row);
            push(instruction);
            code.visitInsn(DASTORE);
        }
    }

    private void broadcast(int slot) {
        if (lanes > 1) {
            pushSpecies();
        }
        code.visitVarInsn(DLOAD, FIRST_SLOT + 2 * slot);
        if (lanes > 1) {
            call(INVOKESTATIC, "broadcast", "(" + SPECIES + "D" + GIVES_VECTOR);
        }
    }

    /** The Vector API and Math call the operators by the same names as we do. */
    private void compute(Instruction instruction) {
        Operator operator = instruction.operator();
        if (operator.isBinary()) {
            writeOnce(order > 1 && random.nextBoolean() ? instruction.a() : instruction.b());
            writeOnce(instruction.a());
            writeOnce(instruction.b());
            if (operator == Operator.CALL) {
                code.visitVarInsn(ALOAD, 0);
                code.visitFieldInsn(GETFIELD, LOOP, "function", "L" + FUNCTION + ";");
            }
            push(instruction.a());
            push(instruction.b());
        } else {
            writeOnce(instruction.a());
            push(instruction.a());
        }
        String name = operator.name().toLowerCase(Locale.ROOT);
        if (lanes > 1) {
            call(INVOKEVIRTUAL, name, operator.isBinary() ? "(" + VECTOR + GIVES_VECTOR : "(" + GIVES_VECTOR);
            return;
        }
        switch (operator) {
            case ADD -> code.visitInsn(DADD);
            case SUB -> code.visitInsn(DSUB);
            case MUL -> code.visitInsn(DMUL);
            case DIV -> code.visitInsn(DDIV);
            case CALL -> code.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "applyAsDouble", "(DD)D", true);
            default -> code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", name, "(D)D", false);
        }
    }

    private void leaveAtEnd(Label done) {
        code.visitVarInsn(ILOAD, INDEX);
        code.visitVarInsn(ILOAD, END);
        code.visitJumpInsn(IF_ICMPGE, done);
    }

    private void push(int instruction) {
        code.visitVarInsn(lanes > 1 ? ALOAD : DLOAD, FIRST_SLOT + 2 * (slots + instruction));
    }

    private void pushPlace(int row) {
        code.visitVarInsn(ALOAD, shape.offsets[row] < 0 ? FIRST_SLOT + 2 * row : BLOCK);
        code.visitVarInsn(ILOAD, INDEX);
        if (shape.offsets[row] > 0) {
            code.visitLdcInsn(shape.offsets[row]);
            code.visitInsn(IADD);
        }
    }

    private void pushSpecies() {
        code.visitFieldInsn(GETSTATIC, DOUBLE_VECTOR, "SPECIES_" + lanes * Double.SIZE, SPECIES);
    }

    private void call(int how, String name, String descriptor) {
        code.visitMethodInsn(how, DOUBLE_VECTOR, name, descriptor, false);
    }
}
