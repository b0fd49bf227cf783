package lexlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static lexlab.format.Values.facts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.grammar.Grammar;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

/** JFLAP's files, in the shape that its versions 6 and 7 write. */
class JflapTest {
  private static String file(String type, String body) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--Created with JFLAP"
        + " 7.1.--><structure>&#13;\n\t<type>"
        + type
        + "</type>&#13;\n"
        + body
        + "</structure>";
  }

  private static String states(String label) {
    return """
    <!--The list of states.-->&#13;
    <state id="4" name="q0"><x>60.0</x><y>80.0</y><label>begin</label><initial/></state>
    <state id="0" name="end"><x>160.0</x><y>80.0</y><final/></state>
    <transition><from>4</from><to>0</to><controlx>9</controlx><read>%s</read></transition>
    <note><text>Homework</text><x>1.0</x><y>2.0</y></note>
    """
        .formatted(label);
  }

  private static String fa(String label) {
    return file("fa", "<automaton>&#13;\n" + states(label) + "</automaton>");
  }

  private static String re(String expression) {
    return file("re", "<expression>" + expression + "</expression>");
  }

  private static String productions(String all) {
    return file(
        "grammar",
        all.replaceAll(
            "(\\w+)=([^ ]*) ?", "<production><left>$1</left><right>$2</right></production>\n"));
  }

  private static Language read(String text) {
    return (Language) Values.read(text, ".jff");
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsStatesWithOrWithoutTheAutomatonElement() {
    for (String text : List.of(fa("a"), file("fa", states("a")), "\n  " + fa("a"))) {
      assertThat(facts((Automaton) read(text))).containsExactly("*end", ">q0", "q0 a end");
    }
  }

  @ParameterizedTest
  @CsvSource({"'',ε", "abc,abc", "[0-9],\\d", "&lt;,<", "' ',[ ]", "',',[\\x2C]", "[,\\["})
  void readsLabels(String label, String pattern) {
    Warnings<Language> read = Warnings.of(() -> read(fa(label)));
    assertThat(equivalent(read.value(), pattern).holds()).isTrue();
    assertThat(read.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'a,b',choice", "'0, 1',choice", "a+b,choice", "0-9,[0-9]", "λ,empty", "'a ',blanks"})
  void keepsAStringThatWasMeantOtherwiseAndSaysSo(String label, String hint) {
    Warnings<Language> read = Warnings.of(() -> read(fa(label)));
    assertThat(words(read.value(), 2)).containsExactly(label);
    assertThat(read.messages()).singleElement().asString().contains("x.jff:7:", hint);
  }

  @Test
  void keepsStatesOfOneNameApart() {
    Warnings<Language> read = Warnings.of(() -> read(fa("a").replace("\"end\"", "\"q0\"")));
    assertThat(words(read.value(), 2)).containsExactly("a");
    assertThat(read.messages()).singleElement().asString().contains("two states are called q0");
  }

  @ParameterizedTest
  @CsvSource({"(a+b)*abb,(a|b)*abb", "a+!,a?", "(λ+a)b,a?b", "a.b,a\\.b", "ø+a,a"})
  void readsExpressions(String expression, String pattern) {
    assertThat(equivalent(read(re(expression)), pattern).holds()).isTrue();
  }

  @Test
  void warnsOfABarInAnExpression() {
    Warnings<Language> read = Warnings.of(() -> read(re("a|b")));
    assertThat(words(read.value(), 2)).containsExactly("a|b");
    assertThat(read.messages()).singleElement().asString().contains("read as a symbol");
  }

  @Test
  void readsGrammars() {
    assertThat(((Grammar) read(productions("T=abA A=+A A="))).productions())
        .containsExactly("T → abA", "A → +A", "A → ε");
    assertThat(words(read(productions("S=S1 S=eps")), 2)).containsExactly("eps", "eps1");
    assertRefused(productions("S=a S=aSb"), "S → a S b");
    assertRefused(productions("S=a aS=b"), "aS → b is not regular");
  }

  @ParameterizedTest
  @CsvSource({"pda,pushdown automaton", "turing,Turing machine", "mealy,Mealy", "odd,\"odd\""})
  void refusesOtherMachinesByName(String type, String name) {
    assertRefused(file(type, ""), name);
  }

  @Test
  void namesWhatIsDamaged() {
    assertRefused(fa("a").replace("<initial/>", ""), "no initial state");
    assertRefused(fa("a").replace("<to>0", "<to>9"), "no state has the id \"9\"");
    assertRefused(fa("a").replace("id=\"0\"", "id=\"4\""), "two states have the id 4");
    assertRefused(fa("a").replace("<read>a</read>", ""), "has no <read>");
    assertRefused(fa("[a-zA-Z]"), "one range");
    assertRefused(fa("a").substring(0, 300), "not well-formed XML");
    assertRefused("<svg/>", "not a JFLAP file");
    assertRefused(re("a+"), "empty alternative");
    assertRefused(re("(".repeat(100_000)), "nesting");
    assertRefused("<a>".repeat(100_000), "nesting");
  }

  @Test
  void refusesEntities() {
    String body = "<structure><type>re</type><expression>&e;</expression></structure>";
    assertRefused("<!DOCTYPE structure [<!ENTITY e \"a\">]>" + body, "DOCTYPE or entities");
    assertRefused("<!DOCTYPE structure SYSTEM \"absent.dtd\">" + body, "DOCTYPE or entities");
  }

  private static List<String> elements(Object value, String name) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Values.text(value, ".jff").getBytes(UTF_8)))
            .getElementsByTagName(name);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      texts.add(found.item(i).getTextContent().strip().replaceAll("\\s+", " "));
    }
    return texts;
  }

  @Test
  void writesEachStateAtAPlaceOfItsOwn() throws Exception {
    assertThat(elements(nfa("(a|b)*abb"), "state"))
        .hasSize(11)
        .doesNotHaveDuplicates()
        .allMatch(place -> place.matches("[1-9]\\d+\\.0 [1-9]\\d+\\.0"));
  }

  @Test
  void writesOnlyWhatJflapRuns() throws Exception {
    assertThat(elements(minimize("[0-9ab\\[]"), "read"))
        .containsExactly("[0-9]", "[[-[]", "a", "b");
    assertThat(elements(automaton("a\n->0 1\n->*1 -"), "initial")).hasSize(1);
    assertThat(elements(regex("[ab]+c?()d{2,3}"), "expression"))
        .containsExactly("(a+b)(a+b)*(c+!)(!)dd(d+!)");
    assertThat(elements(grammar("<id> -> [ab]S', S' -> ε"), "production"))
        .containsExactly("S aA", "S bA", "A");
  }

  @Test
  void saysWhatJflapCannotHold() {
    assertThatThrownBy(() -> Values.text(regex("a\\+b"), ".jff")).hasMessageContaining("symbol +");
    assertThatThrownBy(() -> Values.text(grammar("S -> \"X\""), ".jff"))
        .hasMessageContaining("symbol X");
    assertThat(Warnings.from(() -> Jflap.write(dfa("[^a]"))))
        .singleElement()
        .asString()
        .contains("JFLAP will not see");
  }

  @Test
  void anyTextGivesALanguageOrADiagnostic() {
    Fuzz.parser(
        List.of(fa("[0-9]"), re("(a+!)*b"), productions("S=aA A=b"), Values.text(dfa("."), ".jff")),
        text -> read(text).accepts("ab"));
    Fuzz.parser(
        List.of("a,b", "[0-9]", "(a+!)*b", "abS"),
        text -> {
          String inner = Xml.escape(text);
          String right = "<production><left>S</left><right>" + inner + "</right></production>";
          read(List.of(fa(inner), re(inner), file("grammar", right)).get(text.length() % 3));
        });
  }
}
