/**
 * The one automaton core: states are {@code int}s in flat arrays and symbols are classes of code
 * points. Determinization, minimizers, operations, queries and runs; nothing here recurses.
 */
package lexlab.automata;
