package lexlab;

import static lexlab.transducer.Operators.TEXT;
import static lexlab.transducer.Relations.ofTexts;

import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.text.CharSet;
import lexlab.transducer.Transducer;

/** The operators from which rewriters are built. Their alphabet is all of Unicode. */
abstract class OperatorCommands extends RelationCommands {
  /**
   * All texts that are not in a language, over all of Unicode.
   *
   * <pre>{@code
   * not("a+").accepts("ab")
   * }</pre>
   */
  public static Dfa not(Language x) {
    return TEXT.not(ofTexts(x));
  }

  /** The same, of a pattern. */
  public static Dfa not(String x) {
    return not(regex(x));
  }

  /**
   * The texts that have a word of a language somewhere in them.
   *
   * <pre>{@code
   * contain("ab|bc")
   * }</pre>
   */
  public static Dfa contain(Language x) {
    return TEXT.contain(ofTexts(x));
  }

  /** The same, of a pattern. */
  public static Dfa contain(String x) {
    return contain(regex(x));
  }

  /**
   * The transducer that puts the given symbols anywhere into a text that has none of them.
   *
   * <pre>{@code
   * intro("x").relates("ab", "axbx")
   * }</pre>
   */
  public static Transducer intro(String symbols) {
    return TEXT.intro(CharSet.of(symbols));
  }

  /**
   * Like intro, but puts no symbol at the end of the text.
   *
   * <pre>{@code
   * introx("x").relates("ab", "axbx")
   * }</pre>
   */
  public static Transducer introx(String symbols) {
    return TEXT.introx(CharSet.of(symbols));
  }

  /**
   * Like intro, but puts no symbol at the start of the text.
   *
   * <pre>{@code
   * xintro("x").relates("ab", "xab")
   * }</pre>
   */
  public static Transducer xintro(String symbols) {
    return TEXT.xintro(CharSet.of(symbols));
  }

  /**
   * The words of a language, with the given symbols put anywhere into them.
   *
   * <pre>{@code
   * words(ignore("ab", "x"), 5)
   * }</pre>
   */
  public static Dfa ignore(Language x, String symbols) {
    return TEXT.ignore(ofTexts(x), CharSet.of(symbols));
  }

  /** The same, of a pattern. */
  public static Dfa ignore(String x, String symbols) {
    return ignore(regex(x), symbols);
  }

  /**
   * Like ignore, but with none of the symbols at the end of a word.
   *
   * <pre>{@code
   * words(ignorex("ab", "x"), 5)
   * }</pre>
   */
  public static Dfa ignorex(Language x, String symbols) {
    return TEXT.ignorex(ofTexts(x), CharSet.of(symbols));
  }

  /** The same, of a pattern. */
  public static Dfa ignorex(String x, String symbols) {
    return ignorex(regex(x), symbols);
  }

  /**
   * Like ignore, but with none of the symbols at the start of a word.
   *
   * <pre>{@code
   * words(xignore("ab", "x"), 5)
   * }</pre>
   */
  public static Dfa xignore(Language x, String symbols) {
    return TEXT.xignore(ofTexts(x), CharSet.of(symbols));
  }

  /** The same, of a pattern. */
  public static Dfa xignore(String x, String symbols) {
    return xignore(regex(x), symbols);
  }

  /**
   * The texts in which each prefix that is in P leaves a suffix that is in S.
   *
   * <pre>{@code
   * ifPthenS(".*a", "b.*").accepts("abab")
   * }</pre>
   */
  public static Dfa ifPthenS(Language p, Language s) {
    return TEXT.ifPthenS(ofTexts(p), ofTexts(s));
  }

  /** The same, of two patterns. */
  public static Dfa ifPthenS(String p, String s) {
    return ifPthenS(regex(p), regex(s));
  }

  /** The same, with a pattern first. */
  public static Dfa ifPthenS(String p, Language s) {
    return ifPthenS(regex(p), s);
  }

  /** The same, with a pattern second. */
  public static Dfa ifPthenS(Language p, String s) {
    return ifPthenS(p, regex(s));
  }

  /**
   * The texts in which each suffix that is in S follows a prefix that is in P.
   *
   * <pre>{@code
   * ifSthenP(".*a", "b.*").accepts("abb")
   * }</pre>
   */
  public static Dfa ifSthenP(Language p, Language s) {
    return TEXT.ifSthenP(ofTexts(p), ofTexts(s));
  }

  /** The same, of two patterns. */
  public static Dfa ifSthenP(String p, String s) {
    return ifSthenP(regex(p), regex(s));
  }

  /** The same, with a pattern first. */
  public static Dfa ifSthenP(String p, Language s) {
    return ifSthenP(regex(p), s);
  }

  /** The same, with a pattern second. */
  public static Dfa ifSthenP(Language p, String s) {
    return ifSthenP(p, regex(s));
  }

  /**
   * The texts in which a prefix is in P just when the suffix after it is in S.
   *
   * <pre>{@code
   * PiffS(".*a", "b.*").accepts("abcab")
   * }</pre>
   */
  public static Dfa PiffS(Language p, Language s) {
    return TEXT.prefixIffSuffix(ofTexts(p), ofTexts(s));
  }

  /** The same, of two patterns. */
  public static Dfa PiffS(String p, String s) {
    return PiffS(regex(p), regex(s));
  }

  /** The same, with a pattern first. */
  public static Dfa PiffS(String p, Language s) {
    return PiffS(regex(p), s);
  }

  /** The same, with a pattern second. */
  public static Dfa PiffS(Language p, String s) {
    return PiffS(p, regex(s));
  }

  /**
   * The texts in which a word of L ends just where a word of R starts.
   *
   * <pre>{@code
   * LiffR("#", "ab").accepts("c#abc")
   * }</pre>
   */
  public static Dfa LiffR(Language l, Language r) {
    return TEXT.leftIffRight(ofTexts(l), ofTexts(r));
  }

  /** The same, of two patterns. */
  public static Dfa LiffR(String l, String r) {
    return LiffR(regex(l), regex(r));
  }

  /** The same, with a pattern first. */
  public static Dfa LiffR(String l, Language r) {
    return LiffR(regex(l), r);
  }

  /** The same, with a pattern second. */
  public static Dfa LiffR(Language l, String r) {
    return LiffR(l, regex(r));
  }
}
