package lexlab.trie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.view.Views;
import org.junit.jupiter.api.Test;

class TrieTest {
  private final Trie trie = new Trie();

  private List<Integer> insertTheManualsWords() {
    return Stream.of("get", "her", "him", "his").map(trie::insert).toList();
  }

  @Test
  void theManualsExample() {
    assertThat(insertTheManualsWords()).containsExactly(3, 6, 8, 9);
    assertThat(trie.maximalDegree()).isEqualTo(2);
    assertThat(trie.get(8)).isEqualTo("him");
    assertThat(trie.insert("her")).isEqualTo(6);
    assertThat(trie.node(5)).isEqualTo(new Trie.Node('e', 4, 6, 7, 2, 1, false));
    assertThat(trie.withPrefix("hi")).containsExactly("him", "his");
    assertThatThrownBy(() -> trie.get(10)).hasMessageContaining("0 to 9");
  }

  @Test
  void rootDoesNotCountInTheDegree() {
    Stream.of("a", "b", "c").forEach(trie::insert);
    assertThat(trie.maximalDegree()).isZero();
  }

  @Test
  void agreesWithAListOfPrefixes() {
    Random random = new Random(2);
    List<String> prefixes = new ArrayList<>(List.of(""));
    TreeSet<String> words = new TreeSet<>();
    for (int round = 0; round < 600; round++) {
      String word = "";
      for (int length = random.nextInt(6); length > 0; length--) {
        word += List.of("a", "b", "я", "😀", "\0").get(random.nextInt(5));
        if (!prefixes.contains(word)) {
          prefixes.add(word);
        }
      }
      String typed = word;
      assertThat(trie.contains(word)).isEqualTo(words.contains(word));
      assertThat(trie.withPrefix(word))
          .isEqualTo(words.stream().filter(other -> other.startsWith(typed)).toList());
      words.add(word);
      assertThat(trie.insert(word)).isEqualTo(prefixes.indexOf(word));
      assertThat(trie.get(prefixes.indexOf(word))).isEqualTo(word);
    }
    assertThat(trie.size()).isEqualTo(words.size());
  }

  @Test
  void refusedWordLeavesNothingBehind() {
    assertThatThrownBy(() -> Limit.within(Map.of(Limit.STATES, 3L), () -> trie.insert("long")))
        .isInstanceOf(LimitException.class);
    assertThat(trie.nodeCount()).isEqualTo(1);
  }

  @Test
  void showsAsATreeAnArrayAndSteps() {
    insertTheManualsWords();
    assertThat(trie.toString())
        .contains("4 words, 10 nodes", "s → *9")
        .containsPattern("7 +i +4 +8 +0 +2 +2");
    assertThat(Views.steps(trie).toString()).contains("follow \"hi\" to node 7, add node 9");
    trie.insert("a".repeat(200_000));
    assertThat(trie.toString()).contains("200,010 nodes").hasSizeLessThan(40_000);
  }
}
