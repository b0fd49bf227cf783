package lexlab.shell;

import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SourceCodeAnalysis;
import lexlab.text.Internal;
import lexlab.view.Views;
import org.jspecify.annotations.Nullable;

/** Unfinished input and a cursor in; completions, or the help on what is there, out. */
final class Assistant {
  private static final Set<String> NOISE =
      JavaToken.words("getClass hashCode notify notifyAll wait");
  private static final Pattern ARGUMENT = Pattern.compile("(/?help|/open|/save)\\h+\"?(.*)");

  private final Session session;

  Assistant(Session session) {
    this.session = session;
    session.provideClasses();
    session.provideTrie();
  }

  Completion complete(String code, int cursor) {
    String before = code.substring(0, cursor);
    Piece piece = pieceAtEnd(before);
    int start = piece == null ? cursor : piece.start();
    String typed = before.substring(start);
    Matcher argument = ARGUMENT.matcher(typed);
    if (argument.matches()) {
      return argument.group(1).endsWith("help")
          ? among(Help.topics(), argument.group(2), cursor)
          : files(argument.group(2), cursor);
    }
    if (typed.matches("%%?\\w*")) {
      return among(Magics.names(), typed, cursor);
    }
    if (typed.matches("/\\w*")) {
      return among(Splitter.DIRECTIVES.stream().map(name -> "/" + name).toList(), typed, cursor);
    }
    String near = piece == null ? before.substring(before.lastIndexOf('\n') + 1) : typed;
    JavaToken last = tokenAt(near, near.length());
    if (piece instanceof Piece.Magic
        || last.kind() == JavaToken.Kind.COMMENT
        || last.awaitsMore()) {
      return new Completion(cursor, List.of());
    }
    if (last.kind() == JavaToken.Kind.STRING && !last.closed()) {
      return files(last.text().substring(1), cursor);
    }
    boolean inWord = last.kind() == JavaToken.Kind.NAME || last.kind() == JavaToken.Kind.KEYWORD;
    String word = inWord ? last.text() : "";
    return among(names(typed, word), word, cursor);
  }

  private Set<String> names(String typed, String word) {
    int wordStart = typed.length() - word.length();
    boolean member = typed.startsWith(".", wordStart - 1);
    Set<String> names = new HashSet<>();
    if (!member) {
      names.addAll(session.variables().names());
      for (Topic command : Help.commands()) {
        boolean constant = !command.signatures().get(0).contains("(");
        names.add(command.name() + (constant ? "" : "("));
      }
      if (wordStart == 0) {
        names.add("help");
      }
      if (word.isEmpty()) {
        return names;
      }
    }
    try {
      Set<String> hidden = member ? hiddenMembers(typed.substring(0, wordStart - 1)) : Set.of();
      for (SourceCodeAnalysis.Suggestion suggestion :
          session.analysis().completionSuggestions(typed, typed.length(), new int[1])) {
        String text = suggestion.continuation().strip();
        String name = text.replaceFirst("\\(\\)?$", "");
        boolean isPackage = !member && text.endsWith(".") && !text.equals("java.");
        if (!name.contains("$") && !hidden.contains(name) && !isPackage) {
          names.remove(name + "(");
          names.add(text);
        }
      }
    } catch (RuntimeException | InternalError | AssertionError confused) {
      return names; // JShell's analysis gives up on some broken code.
    }
    return names;
  }

  /** The methods of an expression that are public only for lexlab's own use. */
  private Set<String> hiddenMembers(String upToDot) {
    Set<String> hidden = new HashSet<>(NOISE);
    Class<?> type = lexlabClass(session.analysis().analyzeType(upToDot, upToDot.length()));
    if (type != null) {
      Set<String> offered = new HashSet<>();
      for (Method method : type.getMethods()) {
        (method.isAnnotationPresent(Internal.class) ? hidden : offered).add(method.getName());
      }
      offered.removeAll(NOISE);
      hidden.removeAll(offered);
    }
    return hidden;
  }

  private static @Nullable Class<?> lexlabClass(@Nullable String name) {
    if (name == null) {
      return null;
    }
    List<String> packages = new ArrayList<>(Session.PACKAGES);
    packages.add(Views.class.getPackageName());
    for (String candidate : packages) {
      Class<?> found =
          Class.forName(
              Assistant.class.getModule(),
              candidate + "." + name.substring(name.lastIndexOf('.') + 1));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Completion files(String typed, int cursor) {
    int slash = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar));
    String folder = typed.substring(0, slash + 1);
    String prefix = typed.substring(slash + 1);
    String path = folder.startsWith("~/") ? UserFolders.home() + folder.substring(1) : folder;
    File[] entries = new File(path.isEmpty() ? "." : path).listFiles();
    List<String> names = new ArrayList<>();
    for (File entry : entries == null ? new File[0] : entries) {
      if (prefix.startsWith(".") || !entry.getName().startsWith(".")) {
        names.add(entry.getName() + (entry.isDirectory() ? "/" : ""));
      }
    }
    return among(names, prefix, cursor);
  }

  private static Completion among(Collection<String> names, String prefix, int cursor) {
    Set<String> matching = new TreeSet<>(names);
    matching.removeIf(name -> !name.startsWith(prefix));
    return new Completion(cursor - prefix.length(), List.copyOf(matching));
  }

  Optional<String> inspect(String code, int cursor) {
    Piece piece = pieceAtEnd(code.substring(0, Math.min(code.length(), cursor + 1)));
    if (piece instanceof Piece.Magic magic) {
      return Help.find(magic.command()).map(text -> text + "\n\n" + Help.on("magics"));
    }
    if (piece instanceof Piece.Directive directive) {
      return Help.find("/" + directive.name());
    }
    Piece before = pieceAtEnd(code.substring(0, cursor));
    int start = before != null ? before.start() : piece != null ? piece.start() : cursor;
    String rest = code.substring(start);
    JavaToken name = tokenAt(rest, cursor - start);
    if (name.kind() != JavaToken.Kind.NAME) {
      name = tokenAt(rest, cursor - start + 1);
    }
    Optional<String> own =
        name.kind() == JavaToken.Kind.NAME ? describe(rest, name) : Optional.empty();
    return own.or(() -> callAround(rest, cursor - start).flatMap(call -> describe(rest, call)));
  }

  private Optional<String> describe(String code, JavaToken name) {
    boolean called = JavaToken.at(code, name.end()).is("(");
    if (!code.startsWith(".", name.start() - 1)) {
      Variables.Variable variable = called ? null : session.variables().find(name.text());
      if (variable != null) {
        String value = Views.find(variable.value()).map(view -> "\n\n" + view).orElse("");
        return Optional.of(Directives.declaration(variable) + value);
      }
      Optional<String> help = Help.find(name.text());
      if (help.isPresent()) {
        return help;
      }
    }
    String call = code.substring(0, name.end()) + "(";
    try {
      List<String> signatures =
          session.analysis().documentation(call, call.length(), false).stream()
              .map(SourceCodeAnalysis.Documentation::signature)
              .toList();
      return signatures.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", signatures));
    } catch (RuntimeException | InternalError | AssertionError confused) {
      return Optional.empty();
    }
  }

  /** The name of the innermost call that is open at the cursor, or that has just been closed. */
  private static Optional<JavaToken> callAround(String code, int cursor) {
    Deque<JavaToken> callees = new ArrayDeque<>();
    JavaToken closed = null;
    JavaToken before = JavaToken.at(code, 0);
    for (JavaToken token = before; token.start() < cursor; ) {
      closed = token.is(")") ? callees.poll() : null;
      if (token.is("(")) {
        callees.push(before);
      }
      before = token;
      token = JavaToken.at(code, token.end());
    }
    return Optional.ofNullable(callees.isEmpty() ? closed : callees.peek())
        .filter(name -> name.kind() == JavaToken.Kind.NAME);
  }

  /** The piece that more text would continue. */
  private static @Nullable Piece pieceAtEnd(String text) {
    List<Piece> pieces = Splitter.split(text, true);
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    boolean over =
        last == null
            || (last.complete()
                && (text.indexOf('\n', last.end()) >= 0
                    || (last instanceof Piece.Code code && code.terminated())));
    return over ? null : last;
  }

  /** The token that holds the character before an offset, or else the end. */
  private static JavaToken tokenAt(String code, int offset) {
    JavaToken token = JavaToken.at(code, 0);
    while (token.end() < offset && token.kind() != JavaToken.Kind.END) {
      token = JavaToken.at(code, token.end());
    }
    return token.start() < offset ? token : JavaToken.at(code, code.length());
  }
}
