package lexlab.spec;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lexlab.automata.Dfa;
import lexlab.lexer.Lexer;
import lexlab.lexer.Nesting;
import lexlab.lexer.Rule;
import lexlab.spec.ScannerRule.Kind;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * All that a generator needs to know of a scanner, whether it was given as a Myauka description or
 * as rules. Both scan alike: the longest match wins, then the least rule.
 */
@Internal
public final class ScannerModel {
  private final Lexer lexer;
  private final @Nullable Lexemes lexemes;
  private final List<String> codes;
  private final List<ScannerRule> rules;
  private final List<Action> actions;
  private final ScannerDfa plainDfa;
  private final ScannerDfa dfa;

  private ScannerModel(Lexer lexer, Lexemes lexemes) {
    this.lexer = lexer;
    this.lexemes = lexemes;
    codes = lexemes.codes.all();
    rules = List.copyOf(lexemes.scannerRules);
    actions = lexemes.actions.all();
    plainDfa = ScannerDfa.plain(lexer.dfa());
    dfa = plainDfa.withActions(lexemes.sections);
  }

  private ScannerModel(Lexer lexer) {
    this.lexer = lexer;
    lexemes = null;
    List<String> names = new ArrayList<>(Codes.BUILT_IN);
    List<ScannerRule> plain = new ArrayList<>();
    Map<String, Integer> indices = new HashMap<>();
    for (Rule rule : lexer.rules()) {
      int code = indices.computeIfAbsent(rule.name(), unused -> names.size());
      if (code == names.size()) {
        names.add(rule.name());
      }
      plain.add(ScannerRule.plain(rule.skipped() ? Kind.SKIP : Kind.TOKEN, rule.name(), code));
    }
    codes = List.copyOf(names);
    rules = List.copyOf(plain);
    actions = List.of();
    plainDfa = ScannerDfa.plain(lexer.dfa());
    dfa = plainDfa;
  }

  /** The model of a lexer, with the actions of its description if it has one. */
  public static ScannerModel of(Lexer lexer) {
    return lexer.description().orElse(null) instanceof Lexemes lexemes
        ? new ScannerModel(lexer, lexemes)
        : new ScannerModel(lexer);
  }

  /** The model of a description or a rule table, told apart by content. */
  public static ScannerModel read(Source source) {
    return of(Spec.readLexer(source));
  }

  /** The name of the scanner's class. */
  public String scannerName() {
    return typeName(Directive.SCANNER_NAME);
  }

  /** The name of the enumeration of codes. */
  public String codesType() {
    return typeName(Directive.CODES_TYPE);
  }

  /** The name of the type of a token. */
  public String lexemInfoName() {
    return typeName(Directive.LEXEM_INFO_NAME);
  }

  private String typeName(Directive directive) {
    String standard = Objects.requireNonNull(Codes.TYPES.get(directive));
    return lexemes == null ? standard : lexemes.description.value(directive, standard);
  }

  /**
   * NONE, UNKNOWN, then the codes in their order. A description's are valid C++ names; a table's
   * are its rules' names, whatever C++ thinks of them.
   */
  public List<String> codes() {
    return codes;
  }

  /** The fields that the user adds to a token. */
  public Optional<Fragment> tokenFields() {
    return fragment(Directive.TOKEN_FIELDS);
  }

  /** The members that the user adds to the scanner. */
  public Optional<Fragment> classMembers() {
    return fragment(Directive.CLASS_MEMBERS);
  }

  /** The code for the top of the header. */
  public Optional<Fragment> headerAdditions() {
    return fragment(Directive.HEADER_ADDITIONS);
  }

  /** The code for the implementation file. */
  public Optional<Fragment> implAdditions() {
    return fragment(Directive.IMPL_ADDITIONS);
  }

  private Optional<Fragment> fragment(Directive directive) {
    return lexemes == null
        ? Optional.empty()
        : lexemes.fragment(lexemes.description.values.get(directive));
  }

  /** The rules, in the order in which they win ties and under the indices of the lexer's. */
  public List<ScannerRule> rules() {
    return rules;
  }

  /** The actions that transitions name by index. */
  public List<Action> actions() {
    return actions;
  }

  /** The comment that nests, if one does. */
  public Optional<NestedComment> nestedComment() {
    return lexemes == null ? Optional.empty() : lexemes.nesting().map(this::nested);
  }

  private NestedComment nested(Nesting nesting) {
    Dfa plain = lexer.dfa();
    int state =
        nesting.open().codePoints().reduce(0, (at, c) -> at == NONE ? at : plain.step(at, c));
    boolean rivals = state != NONE && !plain.transitionsFrom(state).isEmpty();
    return new NestedComment(nesting.rule(), nesting.open(), nesting.close(), rivals);
  }

  /** The code points at which no match means an unclosed string. */
  public CharSet stringStarts() {
    return lexemes == null ? CharSet.EMPTY : lexemes.stringStarts();
  }

  /** The least automaton that has the actions. */
  public ScannerDfa dfa() {
    return dfa;
  }

  /** The least automaton without them; the same object if there are none. */
  public ScannerDfa plainDfa() {
    return plainDfa;
  }

  /** False only if backing up without a memory takes linear time on every text. */
  public boolean quadratic() {
    return lexer.quadratic();
  }

  /** The Java lexer that finds the same lexemes. */
  public Lexer lexer() {
    return lexer;
  }
}
