package lexlab.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lexlab.automata.Dfa;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Splits texts into tokens by rules. The longest match wins, then the earlier rule; an empty match
 * is no token, and a code point that starts no token becomes one of the type {@link Token#UNKNOWN}.
 * Scanning takes linear time whatever the rules. A lexer is immutable, and threads may share it.
 */
public final class Lexer {
  /** In place of a rule's index: the token is a code point that no rule takes. */
  public static final int NO_RULE = -1;

  /** What a lexer that comes from a scanner description has beside its rules. */
  @Internal
  public interface Description {
    /** The comment that nests, if one does. */
    Optional<Nesting> nesting();

    /** The code points with which a string starts. */
    CharSet stringStarts();
  }

  private final List<Rule> rules;
  private final Dfa dfa;
  private final Loops loops;
  private final @Nullable String table;
  private final @Nullable Description description;
  private final int nestingRule;
  private volatile @Nullable WalkTable walkTable;
  private volatile Quadratic.@Nullable Verdict quadratic;

  private Lexer(List<Rule> rules, @Nullable String table, @Nullable Description description) {
    this.rules = List.copyOf(rules);
    this.table = table;
    this.description = description;
    dfa = new RuleUnion(this.rules).minimal();
    loops = new Loops(dfa);
    nestingRule = nesting().map(Nesting::rule).orElse(NO_RULE);
  }

  /** The lexer of some rules, the first of which wins a tie. */
  @Internal
  public static Lexer of(List<Rule> rules) {
    if (rules.isEmpty()) {
      throw new LexlabException("a lexer needs at least one rule");
    }
    return new Lexer(rules, null, null);
  }

  /** The lexer of a description's rules. */
  @Internal
  public static Lexer of(List<Rule> rules, Description description) {
    return new Lexer(rules, null, description);
  }

  /** The lexer of a rule table. */
  @Internal
  public static Lexer parse(Source source) {
    return new Lexer(RuleTable.parse(source), source.text(), null);
  }

  /** The rules, in the order in which they win ties. */
  public List<Rule> rules() {
    return rules;
  }

  /** The tokens of a text, less the skipped ones. */
  public Tokens tokenize(String text) {
    return Tokens.scan(this, text);
  }

  /** The same tokens, one at a time and without an object for each: the fastest way through. */
  public TokenCursor scan(String text) {
    return new TokenCursor(this, new Input.Whole(text), text.length());
  }

  /** What is wrong or worth knowing about the rules. */
  @Internal
  public Findings check() {
    List<Finding> findings = new ArrayList<>(RuleChecks.of(this));
    findings.addAll(ScanChecks.of(this));
    return new Findings(findings);
  }

  /**
   * The least partial DFA whose tags are the winning rules, and whose start state, 0, is not final
   * and is never entered again.
   */
  @Internal
  public Dfa dfa() {
    return dfa;
  }

  /** Whether {@link #dfa()} tells all, which it does unless comments nest. */
  @Internal
  public boolean isRegular() {
    return nestingRule == NO_RULE;
  }

  /** False only if backing up without a memory takes linear time on every text. */
  @Internal
  public boolean quadratic() {
    return quadraticVerdict().possible();
  }

  /** The description that the lexer comes from. */
  @Internal
  public Optional<Description> description() {
    return Optional.ofNullable(description);
  }

  /** A rule table that reads back as this lexer, if the lexer does not come from a description. */
  @Internal
  public String toTable() {
    return table != null
        ? table
        : rules.stream().map(rule -> rule + "\n").collect(Collectors.joining());
  }

  /** The type of the tokens of a rule's index or of {@link #NO_RULE}. */
  @Internal
  public String type(int rule) {
    return rule == NO_RULE ? Token.UNKNOWN : rules.get(rule).name();
  }

  /** Whether a rule's index or {@link #NO_RULE} gives no token. */
  @Internal
  public boolean skips(int rule) {
    return rule != NO_RULE && rules.get(rule).skipped();
  }

  /** Whether the tokens of a rule's index or of {@link #NO_RULE} are errors. */
  @Internal
  public boolean isFault(int rule) {
    return rule == NO_RULE || rules.get(rule).role() == Rule.Role.UNCLOSED;
  }

  /** The error, without its place, for such a token that starts with a code point. */
  Diagnostic fault(int rule, int first) {
    if (rule != NO_RULE) {
      return Diagnostic.error("unclosed comment");
    }
    if (description != null && description.stringStarts().contains(first)) {
      return Diagnostic.error("unclosed string");
    }
    String word = Escapes.word(Character.toString(first));
    return Diagnostic.error(
        dfa.step(dfa.start(), first) == Dfa.NONE
            ? "no token starts with " + word
            : word + " starts a token, but what follows does not complete one");
  }

  Optional<Nesting> nesting() {
    return description == null ? Optional.empty() : description.nesting();
  }

  boolean opensNesting(int rule) {
    return rule == nestingRule && rule != NO_RULE;
  }

  Loops loops() {
    return loops;
  }

  WalkTable walkTable() {
    WalkTable known = walkTable;
    if (known == null) {
      known = new WalkTable(this);
      walkTable = known;
    }
    return known;
  }

  Quadratic.Verdict quadraticVerdict() {
    Quadratic.Verdict known = quadratic;
    if (known == null) {
      known = Quadratic.decide(dfa, loops);
      quadratic = known;
    }
    return known;
  }

  /** The rules, as a table. */
  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
