package lexlab.spec;

import lexlab.text.Internal;

/**
 * A comment that nests. Its rule matches the opening word alone; from there a scanner counts,
 * trying the closing word first at each place.
 *
 * @param rule the rule of the opening word
 * @param open the opening word
 * @param close the closing word
 * @param hasRivals whether another lexeme may start with the opening word. Then the comment is
 *     counted wherever a lexeme starts so, and wins unless it is closed and the other is longer
 */
@Internal
public record NestedComment(int rule, String open, String close, boolean hasRivals) {}
