package lexlab;

import lexlab.lab.Difficulty;
import lexlab.lab.Exercise;
import lexlab.lab.Exercises;
import lexlab.lab.Practice;
import lexlab.view.View;

/** Exercises and practice. */
abstract class LabCommands extends FileCommands {
  /** One idea on a small input, for {@code practice}. */
  public static final Difficulty EASY = Difficulty.EASY;

  /** Two ideas together, for {@code practice}. */
  public static final Difficulty MEDIUM = Difficulty.MEDIUM;

  /** The size of an examination question, for {@code practice}. */
  public static final Difficulty HARD = Difficulty.HARD;

  /**
   * Shows a task, by its id or by the path of its file. Its {@code check(answer)} marks an answer
   * by what it means, and its {@code hint()} gives one more hint each time.
   *
   * <pre>{@code
   * exercise("regex-1");
   * exercise("regex-1").hint();
   * exercise("regex-1").check("a*b")
   * }</pre>
   */
  public static Exercise exercise(String id) {
    return Exercises.find(id);
  }

  /**
   * Lists the built-in exercises.
   *
   * <pre>{@code
   * exercises()
   * }</pre>
   */
  public static View exercises() {
    return Exercises.list();
  }

  /**
   * Makes an exercise from a seed, which is a number or a name. A seed gives the same exercise in
   * every release. The topics are regex, dfa, determinize, minimize, followpos, postfix, grammar,
   * rewriting, lexer and scanner. The difficulty is MEDIUM, unless EASY or HARD is given.
   *
   * <pre>{@code
   * practice("dfa", 17);
   * practice("minimize", "group-2", HARD)
   * }</pre>
   */
  public static Exercise practice(String topic, long seed) {
    return practice(topic, seed, MEDIUM);
  }

  /** The same, with a name for the seed. */
  public static Exercise practice(String topic, String seed) {
    return practice(topic, seed, MEDIUM);
  }

  /** The exercise of a chosen difficulty. */
  public static Exercise practice(String topic, long seed, Difficulty difficulty) {
    return practice(topic, Long.toString(seed), difficulty);
  }

  /** The same, with a name for the seed. */
  public static Exercise practice(String topic, String seed, Difficulty difficulty) {
    return Practice.variant(topic, seed, difficulty);
  }
}
