package lexlab.shell;

import java.util.List;

/**
 * What could stand in the input from {@code start} up to the cursor.
 *
 * @param candidates in alphabetical order; a method's ends in its bracket, a folder's in a slash
 */
public record Completion(int start, List<String> candidates) {}
