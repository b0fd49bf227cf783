package lexlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The random choices of one variant: SplitMix64, seeded by the FNV-1a hash of its id. Both are
 * written out here, so that no change of the JDK changes a student's variant.
 */
final class Dice {
  private long state = 0xCBF29CE484222325L;

  Dice(String id) {
    for (byte b : id.getBytes(UTF_8)) {
      state = (state ^ (b & 0xFF)) * 0x100000001B3L;
    }
  }

  /** A number from 0 up to, but without, the bound. */
  int below(int bound) {
    state += 0x9E3779B97F4A7C15L;
    long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return (int) Long.remainderUnsigned(z ^ (z >>> 31), bound);
  }

  /** A number from the least to the most. */
  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  String oneOf(String... choices) {
    return choices[below(choices.length)];
  }

  char letter(String letters) {
    return letters.charAt(below(letters.length()));
  }

  String word(String letters, int least, int most) {
    StringBuilder word = new StringBuilder();
    for (int left = between(least, most); left > 0; left--) {
      word.append(letter(letters));
    }
    return word.toString();
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    for (int i = shuffled.size() - 1; i > 0; i--) {
      Collections.swap(shuffled, i, below(i + 1));
    }
    return shuffled;
  }

  /** Some of the words of a text, in random order. */
  List<String> some(int count, String words) {
    return shuffled(List.of(words.split(" "))).subList(0, count);
  }
}
