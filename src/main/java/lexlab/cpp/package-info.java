/**
 * A scanner model as C++, and compiling and running that C++.
 *
 * <p>The engine is C++ under {@code src/main/resources/lexlab/cpp}. This package writes only what
 * depends on the description: {@link Machine} and {@link ByteMachine} are its automata, {@link
 * TablesWriter} prints them, and {@link ScannerWriter} puts the names and the actions around them.
 */
package lexlab.cpp;
