package lexlab.bench;

/**
 * A group of measurements. {@link Benchmarks} runs each class of this package whose name ends in
 * {@code Suite} and that has a constructor without arguments.
 */
interface Suite {
  /** Measures, checks that lexlab and its peers give the same answers, and reports. */
  void run(Report report) throws Exception;
}
