package lexlab.cpp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexlab.spec.Action;
import lexlab.spec.Fragment;
import lexlab.spec.ScannerModel;
import lexlab.spec.ScannerRule;

/**
 * The C++ in a description: numbers its actions, and tells what they may look at. A scanner does
 * not keep up what no action can see. The answers come from the words in the code, and are "yes" in
 * doubt.
 */
final class UserCode {
  /** The C++ number of the built-in action; 0 is no action. */
  static final int WRITE = 1;

  /** Ways to reach a name without spelling it where it is used. */
  private static final Pattern INDIRECT =
      Pattern.compile("#\\s*include\\s*[^<\\s]|##|[^&]&\\s*buffer|&\\s*\\w+\\s*=\\s*buffer");

  /** A statement that the generator can carry out itself. */
  private static final Pattern FOLDABLE =
      Pattern.compile("(?U)\\G\\s*+(?:buffer\\.clear\\(\\)|token\\.code\\s*+=\\s*+(\\w++))\\s*+;");

  /**
   * What surrounds the actions of a rule's characters.
   *
   * @param code the token's code before any action
   * @param first the C++ number of the action before them, or 0
   * @param last that of the action after them
   */
  record Frame(int code, int first, int last) {
    boolean isEmpty() {
      return first == 0 && last == 0;
    }
  }

  private final ScannerModel model;
  private final Map<Fragment, Integer> lexemeActions = new LinkedHashMap<>();
  private final String shared;
  private final String all;

  UserCode(ScannerModel model) {
    this.model = model;
    for (ScannerRule rule : model.rules()) {
      Stream.concat(rule.init().stream(), rule.finish().stream())
          .filter(fragment -> !fragment.code().isBlank())
          .forEach(fragment -> lexemeActions.putIfAbsent(fragment, lexemeActions.size() + 1));
    }
    shared = text(List.of(model.classMembers(), model.headerAdditions(), model.implAdditions()));
    List<Optional<Fragment>> actions = new ArrayList<>();
    model.actions().forEach(action -> actions.add(action.code()));
    lexemeActions.keySet().forEach(fragment -> actions.add(Optional.of(fragment)));
    all = shared + "\n" + text(actions);
  }

  /** The fragments' code, one below another. */
  static String text(List<Optional<Fragment>> fragments) {
    return fragments.stream()
        .flatMap(Optional::stream)
        .map(Fragment::code)
        .collect(Collectors.joining("\n"));
  }

  /** Whether the code has this name as a word of its own. */
  static boolean mentions(String code, String name) {
    return code.contains(name)
        && Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(code).find();
  }

  /** Whether any of the description's code has this name as a word of its own. */
  boolean mentions(String name) {
    return mentions(all, name);
  }

  /** The sections' first and last actions, with their C++ numbers. */
  Map<Fragment, Integer> lexemeActions() {
    return lexemeActions;
  }

  /** The C++ number of a first or last action; 0 if there is nothing to run. */
  int number(Optional<Fragment> action) {
    return action.map(fragment -> lexemeActions.getOrDefault(fragment, 0)).orElse(0);
  }

  /** The C++ number of the model's action with this index; 0 for a negative one. */
  int number(int index) {
    if (index < 0) {
      return 0;
    }
    Action action = model.actions().get(index);
    return action.code().isEmpty() ? WRITE : WRITE + 1 + index;
  }

  /**
   * A rule's frame. An action that only names the code is not run: the token has that code from the
   * start, and may then need no building at all.
   *
   * @param codeBetween whether a character of the rule can run code
   */
  Frame frame(ScannerRule rule, boolean codeBetween) {
    int code = codeAfter(rule.init(), rule.code());
    if (code < 0) {
      return new Frame(rule.code(), number(rule.init()), number(rule.finish()));
    }
    int last = codeBetween || lastActionSeesBuffer(rule) ? -1 : codeAfter(rule.finish(), code);
    return last < 0 ? new Frame(code, 0, number(rule.finish())) : new Frame(last, 0, 0);
  }

  /** The code after an action that at most sets it and clears the buffer; otherwise -1. */
  private int codeAfter(Optional<Fragment> action, int before) {
    String text = action.map(Fragment::code).orElse("");
    int code = before;
    int end = 0;
    for (Matcher statement = FOLDABLE.matcher(text); code >= 0 && statement.find(); ) {
      code = statement.group(1) == null ? code : model.codes().indexOf(statement.group(1));
      end = statement.end();
    }
    return text.substring(end).isBlank() ? code : -1;
  }

  boolean seesLines() {
    return all.contains("lexem_begin") || mentions(all, "loc") || INDIRECT.matcher(all).find();
  }

  boolean lastActionSeesBuffer(ScannerRule rule) {
    return number(rule.finish()) != 0
        && (mentions(shared + "\n" + text(List.of(rule.finish())), "buffer")
            || INDIRECT.matcher(all).find());
  }
}
