package lexlab.shell;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.JShell;
import jdk.jshell.VarSnippet;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import jdk.jshell.spi.SPIResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * JShell's execution engine, in this process: compiled snippets in, their values and exceptions out
 * as objects, where JShell's own engines give only strings.
 */
final class Engine implements ExecutionControl, ExecutionControlProvider {
  private static final Worker.Result NOTHING = new Worker.Result(null, null);

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classFiles = new ConcurrentHashMap<>();

    Loader() {
      super(Engine.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] classFile = classFiles.remove(name);
      if (classFile == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] guarded = Instrumenter.instrument(classFile);
      return defineClass(name, guarded, 0, guarded.length);
    }
  }

  private final Loader loader = new Loader();
  private final Worker worker;
  private Worker.Result result = NOTHING;
  private @Nullable Field asked;

  Engine(Worker worker) {
    this.worker = worker;
  }

  /** What the snippets run since the last call have given: the first failure, or the last value. */
  Worker.Result takeResult() {
    Worker.Result taken = result;
    result = NOTHING;
    return taken;
  }

  /** The static field that holds a variable. JShell names it only when it asks for its value. */
  Field field(JShell jshell, VarSnippet variable) {
    jshell.varValue(variable);
    return Objects.requireNonNull(asked);
  }

  @Override
  public String varValue(String className, String name) throws InternalException {
    try {
      Field field = loader.loadClass(className).getDeclaredField(name);
      field.setAccessible(true);
      asked = field;
      return "";
    } catch (ReflectiveOperationException e) {
      throw new InternalException(e.toString());
    }
  }

  @Override
  public String invoke(String className, String methodName) throws ResolutionException {
    if (result.thrown() != null) {
      return "";
    }
    result =
        worker.run(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              Method method = loader.loadClass(className).getDeclaredMethod(methodName);
              method.setAccessible(true);
              return method.invoke(null);
            });
    if (result.thrown() instanceof SPIResolutionException unresolved) {
      throw new ResolutionException(unresolved.id(), unresolved.getStackTrace());
    }
    return "";
  }

  @Override
  public void load(ClassBytecodes[] classes) {
    for (ClassBytecodes compiled : classes) {
      loader.classFiles.put(compiled.name(), compiled.bytecodes());
    }
  }

  /** Refuses, which makes JShell load a new class in place of the old. */
  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    throw new NotImplementedException("redefinition needs a debugger");
  }

  @Override
  public void addToClasspath(String path) throws InternalException {
    throw new NotImplementedException("the class path is fixed");
  }

  @Override
  public Object extensionCommand(String command, Object argument) throws InternalException {
    throw new NotImplementedException(command);
  }

  @Override
  public void stop() {
    worker.interrupt();
  }

  @Override
  public void close() {
    loader.classFiles.clear();
  }

  @Override
  public String name() {
    return "lexlab";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }
}
