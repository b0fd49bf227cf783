package lexlab.spec;

import lexlab.text.Internal;

/**
 * C++ code from a description.
 *
 * @param code the code, with its doubled quotes made single and its line ends LF
 * @param file the description's name, or the empty string
 * @param line the line of the code's first character
 * @param column the column of that character
 */
@Internal
public record Fragment(String code, String file, int line, int column) {}
