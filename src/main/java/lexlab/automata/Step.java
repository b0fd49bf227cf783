package lexlab.automata;

import lexlab.text.Internal;

/** One line of a construction, as data. Each algorithm declares its own kinds. */
@Internal
public interface Step {}
