package lexlab.text;

/** Allocation that ends in a {@link LimitException} while there is still room to report it. */
@Internal
public final class Memory {
  /** Smaller requests are not worth a look at the heap. */
  private static final long LARGE = 1 << 16;

  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Memory() {}

  /** A new array of zeros, or a refusal. */
  public static int[] ints(long length) {
    if (length < LARGE / Integer.BYTES) {
      return new int[(int) length];
    }
    if (length > MAX_ARRAY) {
      throw exhausted();
    }
    reserve(length * Integer.BYTES);
    try {
      return new int[(int) length];
    } catch (OutOfMemoryError noRoomInOnePiece) {
      throw exhausted();
    }
  }

  /** Refuses unless the heap has room for this many bytes and some to spare. */
  public static void reserve(long bytes) {
    if (!fits(bytes)) {
      System.gc();
      if (!fits(bytes + Runtime.getRuntime().maxMemory() / 20)) {
        throw exhausted();
      }
    }
  }

  private static boolean fits(long bytes) {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return used + bytes <= runtime.maxMemory() / 20 * 17;
  }

  static LimitException exhausted() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new LimitException(
        Diagnostic.error("this needs more than the " + megabytes + " MB of memory that Java has")
            .withHint("give it more with LEXLAB_JAVA_OPTS=-Xmx" + 2 * megabytes + "m"));
  }
}
