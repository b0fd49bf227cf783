package lexlab.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The sizes past which lexlab refuses to go on. Each can be changed by {@code limit("states", n)}
 * or by a system property such as {@code -Dlexlab.limit.states=n}.
 */
@Internal
public enum Limit {
  /** States of one automaton. */
  STATES("states", "states", 2_000_000),
  /** Transitions of one nondeterministic automaton. */
  TRANSITIONS("transitions", "transitions", 20_000_000),
  /** The count in {@code a{n}}. */
  REPETITION("repetition", "repetitions", 100_000),
  /** Depth of parentheses. */
  NESTING("nesting", "levels of nesting", 1_000),
  /** Symbols and operators of a pattern that lexlab computes or writes out. */
  PATTERN_SIZE("patternSize", "symbols and operators", 2_000_000),
  /** Words, outputs or cells in one answer. */
  RESULTS("results", "results", 5_000_000),
  /** Bytes of a description, table, grammar, script or answer. */
  FILE_SIZE("fileSize", "bytes", 256L << 20);

  private static final Map<Limit, Long> CHANGED = new ConcurrentHashMap<>();
  private static final ThreadLocal<Map<Limit, Long>> SCOPED = new ThreadLocal<>();

  private final String key;
  private final String unit;
  private final long initial;

  Limit(String key, String unit, long standard) {
    this.key = key;
    this.unit = unit;
    this.initial = Long.getLong("lexlab.limit." + key, standard);
  }

  /** The limit that users call by this name. */
  public static Limit named(String key) {
    List<String> keys = Arrays.stream(values()).map(Limit::key).toList();
    if (!keys.contains(key)) {
      throw new LexlabException(
          Diagnostic.error("there is no limit called " + Escapes.word(key))
              .withHint("the limits are " + String.join(", ", keys)));
    }
    return values()[keys.indexOf(key)];
  }

  /** Runs work under other limits, on this thread only. */
  public static <T> T within(Map<Limit, Long> limits, Supplier<T> work) {
    Map<Limit, Long> outer = SCOPED.get();
    Map<Limit, Long> inner = new HashMap<>(outer == null ? Map.of() : outer);
    inner.putAll(limits);
    SCOPED.set(inner);
    try {
      return work.get();
    } finally {
      SCOPED.set(outer);
    }
  }

  /** The name that users call it by. */
  public String key() {
    return key;
  }

  /** The value in force. Read it once before a hot loop. */
  public long get() {
    Map<Limit, Long> scoped = SCOPED.get();
    Long value = scoped == null ? null : scoped.get(this);
    return value != null ? value : CHANGED.getOrDefault(this, initial);
  }

  /** Changes the value for the whole process. */
  public void set(long value) {
    if (value < 1) {
      throw new LexlabException("a limit is at least 1, not " + value);
    }
    CHANGED.put(this, value);
  }

  /** Refuses an amount above the limit; {@code what} is the subject, such as "the DFA". */
  public void check(long amount, String what) {
    if (amount > get()) {
      throw new LimitException(exceeded(what));
    }
  }

  /** The message for going past the limit, to which the caller may add a place. */
  public Diagnostic exceeded(String what) {
    long raised = Math.min(get(), Long.MAX_VALUE / 10) * 10;
    return Diagnostic.error(
            String.format(Locale.ROOT, "%s needs more than %,d %s, the limit", what, get(), unit))
        .withHint(
            "raise it with limit(\""
                + key
                + "\", "
                + raised
                + (raised > Integer.MAX_VALUE ? "L)" : ")"));
  }
}
