package org.quadrat.lib.formula;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one {@link Stage} as a hidden class, which is unloaded when its kernel is dropped. No user text enters it. */
final class StageWriter {
    private static final int COLUMNS = 1;
    private static final int ROWS = 2;
    private static final int ROW = 3;

    private final Graph graph;
    private final Map<Integer, Integer> scratch;
    private final MethodVisitor code;
    private final Map<Integer, Integer> termSlots = new HashMap<>();
    private int nextSlot = ROW + 1;

    private StageWriter(Graph graph, Map<Integer, Integer> scratch, MethodVisitor code) {
        this.graph = graph;
        this.scratch = scratch;
        this.code = code;
    }

    /** The loop that does {@code steps}; {@code scratch} has the columns of the terms that earlier loops left. */
    static Stage write(Graph graph, List<Stages.Step> steps, Map<Integer, Integer> scratch) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL,
                Type.getInternalName(Stage.class) + "Loop",
                null,
                "java/lang/Object",
                new String[] {Type.getInternalName(Stage.class)});
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new StageWriter(graph, scratch, type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[DI)V", null, null)).loop(steps);
        try {
            return (Stage) MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a compiled formula", e);
        }
    }

    private void loop(List<Stages.Step> steps) {
        Label test = new Label();
        Label end = new Label();
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, ROW);
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, ROW);
        code.visitVarInsn(Opcodes.ILOAD, ROWS);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        for (Stages.Step step : steps) {
            step.column().ifPresentOrElse(column -> store(step.term(), column), () -> compute(step.term()));
        }
        code.visitIincInsn(ROW, 1);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(end);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void compute(int term) {
        Graph.Call call = (Graph.Call) graph.node(term);
        call.arguments().forEach(this::load);
        Operation operation = call.operation();
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(operation.owner),
                operation.method,
                "(" + "D".repeat(operation.arity) + ")D",
                false);
        code.visitVarInsn(Opcodes.DSTORE, nextSlot);
        termSlots.put(term, nextSlot);
        nextSlot += 2;
    }

    private void store(int term, int column) {
        cell(column);
        load(term);
        code.visitInsn(Opcodes.DASTORE);
    }

    private void load(int term) {
        Integer slot = termSlots.get(term);
        if (slot != null) {
            code.visitVarInsn(Opcodes.DLOAD, slot);
        } else if (graph.node(term) instanceof Graph.Constant constant) {
            code.visitLdcInsn(constant.value());
        } else {
            cell(
                    graph.node(term) instanceof Graph.Variable variable
                            ? variable.column()
                            : requireNonNull(scratch.get(term)));
            code.visitInsn(Opcodes.DALOAD);
        }
    }

    /** Pushes a column and the row's index. The JIT compiler moves the look-up of the column out of the loop. */
    private void cell(int column) {
        code.visitVarInsn(Opcodes.ALOAD, COLUMNS);
        code.visitLdcInsn(column);
        code.visitInsn(Opcodes.AALOAD);
        code.visitVarInsn(Opcodes.ILOAD, ROW);
    }
}
