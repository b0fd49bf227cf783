package lexlab.transducer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * What a text has become after each stage of a rewriter or a composition. Markers are written
 * {@code ^}, {@code <} and {@code >}; one that occurs in the text gives way to another sign.
 */
public final class Stages {
  private static final int MOST_TEXTS = 12;

  /** For each marker, the signs to try. */
  private static final List<String> SIGNS = List.of("^∧▾↓", "<⟨«⟦", ">⟩»⟧");

  /** The texts after a stage, sorted, and whether there are more than these. */
  @Internal
  public record Stage(List<String> texts, boolean more) {}

  private final @Nullable Recipe recipe;
  private final String text;
  private final int[] signs;
  private final List<Stage> stages = new ArrayList<>();

  /** Follows a text through the stages of a transducer; one that has none is its own only stage. */
  @Internal
  public Stages(Transducer t, String text) {
    this.recipe = t.recipe().orElse(null);
    this.text = text;
    CharSet free = CharSet.of(text).complement();
    signs = new int[SIGNS.size()];
    for (int i = 0; i < signs.length; i++) {
      int lastResort = free.isEmpty() ? '?' : free.sample();
      signs[i] = SIGNS.get(i).codePoints().filter(free::contains).findFirst().orElse(lastResort);
      free = free.minus(CharSet.of(signs[i]));
    }
    for (Transducer soFar : beforeTheLast()) {
      add(soFar);
    }
    add(t);
  }

  /** For each stage but the last, the relation from the text to the end of that stage. */
  private List<Transducer> beforeTheLast() {
    List<Transducer> parts = List.of();
    if (recipe instanceof Recipe.Obligatory obligatory) {
      return List.of(Rewriters.obligatoryBrackets(obligatory.rule()));
    } else if (recipe instanceof Recipe.LeftmostLongest leftmost) {
      parts = Rewriters.relations(leftmost.rule());
    } else if (recipe instanceof Recipe.Composed composed) {
      parts = composed.parts();
    }
    List<Transducer> soFar = new ArrayList<>();
    for (int i = 0; i < parts.size() - 1; i++) {
      soFar.add(i == 0 ? parts.get(0) : Composition.of(soFar.get(i - 1), parts.get(i)));
    }
    return soFar;
  }

  private void add(Transducer soFar) {
    List<int[]> words = soFar.outputs().some(Words.of(text), MOST_TEXTS + 1);
    List<String> texts = words.stream().limit(MOST_TEXTS).map(this::spell).sorted().toList();
    stages.add(new Stage(texts, words.size() > MOST_TEXTS));
  }

  private String spell(int[] word) {
    return Words.text(
        Arrays.stream(word).map(s -> s < Markers.CARET ? s : signs[s - Markers.CARET]).toArray());
  }

  /** The number of stages. */
  public int count() {
    return stages.size();
  }

  /** The texts after a stage, which counts from 1; sorted, and twelve of them if there are more. */
  public List<String> after(int stage) {
    if (stage < 1 || stage > count()) {
      throw new LexlabException("the stages are 1 to " + count() + ", not " + stage);
    }
    return stages.get(stage - 1).texts();
  }

  /** All stages. */
  @Internal
  public List<Stage> stages() {
    return List.copyOf(stages);
  }

  /** How the transducer was built, or null. */
  @Internal
  public @Nullable Recipe recipe() {
    return recipe;
  }

  /** The text before the first stage. */
  @Internal
  public String text() {
    return text;
  }

  /** The signs that stand for the caret, the opening bracket and the closing one. */
  @Internal
  public List<String> signs() {
    return Arrays.stream(signs).mapToObj(Character::toString).toList();
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
