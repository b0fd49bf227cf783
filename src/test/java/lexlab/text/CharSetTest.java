package lexlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class CharSetTest {
  private static CharSet random(Random random, BitSet model) {
    CharSet.Builder set = new CharSet.Builder();
    for (int ranges = random.nextInt(6); ranges > 0; ranges--) {
      int first = random.nextInt(40);
      int last = first + random.nextInt(6);
      set.add(first, last);
      model.set(first, last + 1);
    }
    return set.build();
  }

  private static void assertSame(CharSet set, BitSet x, BitSet y, BiConsumer<BitSet, BitSet> op) {
    BitSet expected = (BitSet) x.clone();
    op.accept(expected, y);
    CharSet.Builder oneByOne = new CharSet.Builder();
    expected.stream().forEach(c -> oneByOne.add(c, c));
    assertThat(set).isEqualTo(oneByOne.build());
    assertThat(set.size()).isEqualTo(expected.cardinality());
    for (int c = 0; c < 50; c++) {
      assertThat(set.contains(c)).isEqualTo(expected.get(c));
    }
  }

  @Test
  void agreesWithBitSets() {
    Random random = new Random(11);
    for (int i = 0; i < 500; i++) {
      BitSet x = new BitSet();
      BitSet y = new BitSet();
      CharSet first = random(random, x);
      CharSet second = random(random, y);
      assertSame(first.union(second), x, y, BitSet::or);
      assertSame(first.intersect(second), x, y, BitSet::and);
      assertSame(first.minus(second), x, y, BitSet::andNot);
      assertSame(first.intersect(second.complement()), x, y, BitSet::andNot);
    }
  }
}
