package lexlab.shell;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A snippet's class file in, the same class out, but polling {@link Guard} on entering each method
 * and before each backward jump, and calling it in place of {@code System.exit}. So {@code while
 * (true) {}} can be stopped without {@code Thread.stop}, which JDK 20 took away.
 */
final class Instrumenter extends ClassVisitor {
  private static final String GUARD = "lexlab/shell/Guard";
  private static final int MAJOR_VERSION = 7;

  private Instrumenter(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] instrument(byte[] classFile) {
    // ASM refuses versions newer than itself, though the format of code has long been stable.
    byte[] disguised = classFile.clone();
    disguised[MAJOR_VERSION] = (byte) Opcodes.V17;
    ClassReader reader = new ClassReader(disguised);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(new Instrumenter(writer), 0);
    byte[] result = writer.toByteArray();
    result[MAJOR_VERSION] = classFile[MAJOR_VERSION];
    return result;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new Method(super.visitMethod(access, name, descriptor, signature, exceptions));
  }

  private static boolean exits(String owner, String name) {
    return (owner.equals("java/lang/System") || owner.equals("java/lang/Runtime"))
        && (name.equals("exit") || name.equals("halt"));
  }

  private static String exitDescriptor(String owner) {
    return owner.equals("java/lang/System") ? "(I)V" : "(Ljava/lang/Runtime;I)V";
  }

  private static final class Method extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    Method(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      poll();
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        poll();
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (exits(owner, name)) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "exit", exitDescriptor(owner), false);
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof Handle target && exits(target.getOwner(), target.getName())) {
          String type = exitDescriptor(target.getOwner());
          arguments[i] = new Handle(Opcodes.H_INVOKESTATIC, GUARD, "exit", type, false);
        }
      }
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }

    private void poll() {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "poll", "()V", false);
    }
  }
}
