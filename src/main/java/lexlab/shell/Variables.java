package lexlab.shell;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * A session's variables, and the means to keep their values.
 *
 * <p>JShell holds each variable in a static field of a class of its own. It replaces that class,
 * and so loses the value, when a redeclaration fails, and when anything that the initializer of a
 * {@code var} mentioned is declared anew. A {@link Snapshot} puts the values back.
 */
final class Variables {
  record Variable(String name, String type, Field field, @Nullable Object value) {}

  private final JShell jshell;
  private final Engine engine;

  /** The fields that each variable had before. Lambdas made then still read them. */
  private final Map<String, List<Field>> formerFields = new HashMap<>();

  Variables(JShell jshell, Engine engine) {
    this.jshell = jshell;
    this.engine = engine;
  }

  /** The user's variables, by name. */
  Map<String, Variable> all() {
    Map<String, Variable> all = new LinkedHashMap<>();
    for (VarSnippet snippet : jshell.variables().toList()) {
      if (jshell.status(snippet) == Snippet.Status.VALID && !snippet.name().startsWith("$")) {
        all.put(snippet.name(), read(snippet));
      }
    }
    return all;
  }

  Set<String> names() {
    return all().keySet();
  }

  @Nullable Variable find(String name) {
    for (VarSnippet snippet : jshell.variables().toList()) {
      if (snippet.name().equals(name) && jshell.status(snippet) == Snippet.Status.VALID) {
        return read(snippet);
      }
    }
    return null;
  }

  /** Lets go of a variable's value. */
  void clear(VarSnippet snippet) {
    write(engine.field(jshell, snippet), null);
  }

  /** Declares a variable with the type and value of another, which lets go of the value. */
  void move(String from, String to) {
    Variable source = find(from);
    if (source != null) {
      Snapshot before = snapshot();
      before.variables.put(to, new Variable(to, source.type(), source.field(), source.value()));
      Variable old = find(to);
      if (old != null) {
        remember(old);
      }
      redeclare(to, source.type());
      before.restore();
      formerFields.getOrDefault(to, new ArrayList<>()).remove(source.field());
      write(source.field(), null);
    }
  }

  Snapshot snapshot() {
    return new Snapshot(all());
  }

  /** The variables at one moment. */
  final class Snapshot {
    private final Map<String, Variable> variables;

    private Snapshot(Map<String, Variable> variables) {
      this.variables = variables;
    }

    /** Puts every variable back. */
    void restore() {
      keepAllBut(List.of());
    }

    /**
     * Puts back all that the events did not declare, and returns those whose value fits no more.
     */
    List<String> keepAllBut(List<SnippetEvent> events) {
      Set<String> declared = new HashSet<>();
      for (SnippetEvent event : events) {
        if (event.causeSnippet() == null && event.snippet() instanceof VarSnippet variable) {
          declared.add(variable.name());
        }
      }
      Map<String, Variable> present = all();
      Set<String> redeclared = new HashSet<>();
      for (Variable old : variables.values()) {
        if (!present.containsKey(old.name()) && find(old.name()) == null) {
          redeclare(old.name(), old.type());
          redeclared.add(old.name());
        }
      }
      present = all();
      List<String> lost = new ArrayList<>();
      for (Variable old : variables.values()) {
        Variable now = present.get(old.name());
        // JShell uses a class again if it comes out the same.
        if (now == null || (now.field().equals(old.field()) && !redeclared.contains(old.name()))) {
          continue;
        }
        Object value = declared.contains(old.name()) ? now.value() : old.value();
        if (!declared.contains(old.name()) && !write(now.field(), value)) {
          lost.add(old.name());
        }
        for (Field former : remember(old)) {
          write(former, value);
        }
      }
      return lost;
    }
  }

  private List<Field> remember(Variable variable) {
    List<Field> fields = formerFields.computeIfAbsent(variable.name(), name -> new ArrayList<>());
    fields.add(variable.field());
    return fields;
  }

  private void redeclare(String name, String type) {
    jshell.eval(type + " " + name + ";");
    engine.takeResult();
  }

  private Variable read(VarSnippet snippet) {
    Field field = engine.field(jshell, snippet);
    try {
      return new Variable(snippet.name(), snippet.typeName(), field, field.get(null));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sets a field, unless the value is not of its type. */
  private static boolean write(Field field, @Nullable Object value) {
    try {
      field.set(null, value);
      return true;
    } catch (IllegalArgumentException | IllegalAccessException unfit) {
      return false;
    }
  }
}
