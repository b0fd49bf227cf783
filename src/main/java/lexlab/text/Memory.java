package lexlab.text;

import org.jspecify.annotations.Nullable;

/** Allocation that ends in a {@link LimitException} while there is still room to report it. */
@Internal
public final class Memory {
  /** Smaller requests are not worth a look at the heap. */
  private static final long LARGE = 1 << 16;

  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** The collector deals in whole regions, and loses about as many in a small heap as in any. */
  private static final long LEAST_SPARE = 16 << 20;

  /** Large enough that the collector gives it regions of its own. */
  private static final int CUSHION = 2 << 20;

  /** Given up when a fragmented heap has no free region left, to make room for the refusal. */
  private static byte @Nullable [] cushion;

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
      if (cushion == null) {
        cushion = new byte[CUSHION];
      }
      return new int[(int) length];
    } catch (OutOfMemoryError noRoomInOnePiece) {
      cushion = null;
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
    long heap = runtime.maxMemory();
    return used + bytes <= heap - Math.max(heap / 20 * 3, Math.min(LEAST_SPARE, heap / 3));
  }

  static LimitException exhausted() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new LimitException(
        Diagnostic.error("this needs more than the " + megabytes + " MB of memory that Java has")
            .withHint("give it more with LEXLAB_JAVA_OPTS=-Xmx" + 2 * megabytes + "m"));
  }
}
