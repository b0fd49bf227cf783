package lexlab.spec;

import java.util.Optional;
import lexlab.text.Internal;

/**
 * What {@code $name} runs when a character is read.
 *
 * @param name the name, which two sections may each give to an action of their own
 * @param code the C++ code; absent for the built-in {@code write}, which appends to the buffer
 */
@Internal
public record Action(String name, Optional<Fragment> code) {
  static final Action WRITE = new Action("write", Optional.empty());
}
