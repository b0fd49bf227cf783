package lexlab;

import lexlab.automata.Language;
import lexlab.grammar.AutomatonToGrammar;
import lexlab.grammar.Derivation;
import lexlab.grammar.Grammar;
import lexlab.grammar.Linearity;
import lexlab.grammar.Scan;
import lexlab.grammar.ScannerForm;
import lexlab.grammar.Useless;
import lexlab.text.Source;
import lexlab.trie.Trie;

/** Regular grammars and tries. */
abstract class GrammarCommands extends LanguageCommands {
  /**
   * Reads a right- or left-linear grammar. The arrow is →, -> or ::=, and the empty word ε or λ.
   * The names on the left sides are the nonterminals, and the first is the start symbol. Terminals
   * may be quoted, or be classes such as [0-9].
   *
   * <pre>{@code
   * grammar("S -> d | dA, A -> d | dA | pB, B -> d | dB")
   * }</pre>
   */
  public static Grammar grammar(String text) {
    return Grammar.parse(Source.of(text));
  }

  /**
   * Builds a right-linear grammar, with a nonterminal for each useful state. A pattern goes by way
   * of its minimal DFA, and a grammar is returned as it is.
   *
   * <pre>{@code
   * toGrammar("(a|b)*abb")
   * }</pre>
   */
  public static Grammar toGrammar(Language x) {
    return AutomatonToGrammar.convert(x);
  }

  /** The same, of a pattern. */
  public static Grammar toGrammar(String x) {
    return toGrammar(regex(x));
  }

  /**
   * Builds a left-linear grammar for the same language.
   *
   * <pre>{@code
   * toLeftLinear(grammar("S -> aA, A -> bA | c"))
   * }</pre>
   */
  public static Grammar toLeftLinear(Language x) {
    return Linearity.toLeft(toGrammar(x));
  }

  /** The same, of a pattern. */
  public static Grammar toLeftLinear(String x) {
    return toLeftLinear(regex(x));
  }

  /**
   * Builds a right-linear grammar for the same language.
   *
   * <pre>{@code
   * toRightLinear(grammar("S -> Ac, A -> Ab | a"))
   * }</pre>
   */
  public static Grammar toRightLinear(Language x) {
    return Linearity.toRight(toGrammar(x));
  }

  /** The same, of a pattern. */
  public static Grammar toRightLinear(String x) {
    return toRightLinear(regex(x));
  }

  /**
   * Removes a grammar's unproductive nonterminals, and then its unreachable ones.
   *
   * <pre>{@code
   * removeUseless(grammar("S -> a | bA, A -> bA, B -> c"))
   * }</pre>
   */
  public static Grammar removeUseless(Language grammar) {
    return Useless.remove(toGrammar(grammar));
  }

  /**
   * Derives a word and shows its tree, or shows where it gets stuck. A right-linear grammar derives
   * top-down and a left-linear one bottom-up; {@code .topDown()} and {@code .bottomUp()} turn that.
   *
   * <pre>{@code
   * derive(grammar("S -> lA, A -> lA | dA | ⊥"), "lddld⊥")
   * }</pre>
   */
  public static Derivation derive(Language grammar, String word) {
    return Derivation.of(toGrammar(grammar), word);
  }

  /** The same, in the grammar of a pattern. */
  public static Derivation derive(String x, String word) {
    return derive(regex(x), word);
  }

  /**
   * Builds the DFA as a scanner runs it, in which no final state has a way out. An end marker ⊥
   * stands for the character after the lexeme, which is given back; final states are numbered -1,
   * -2 and so on. {@code simulate} reads one lexeme of a text with it.
   *
   * <pre>{@code
   * withEndMarkers("d+(pd+)?");
   * simulate(withEndMarkers("d+(pd+)?"), "ddpd+d")
   * }</pre>
   */
  public static ScannerForm withEndMarkers(Language x) {
    return ScannerForm.of(x);
  }

  /** The same, of a pattern. */
  public static ScannerForm withEndMarkers(String x) {
    return withEndMarkers(regex(x));
  }

  /** Reads one lexeme from the start of a text, and shows the character that is given back. */
  public static Scan simulate(ScannerForm form, String text) {
    return form.scan(text);
  }

  /**
   * Makes an empty trie. {@code insert} returns a word's index, as in a generated scanner; there
   * are also {@code get}, {@code contains}, {@code withPrefix} and {@code maximalDegree}. The
   * variable {@code trie} holds one from the start.
   *
   * <pre>{@code
   * var words = newTrie();
   * words.insert("her");
   * words.insert("him");
   * words
   * }</pre>
   */
  public static Trie newTrie() {
    return new Trie();
  }
}
