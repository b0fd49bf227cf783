/** Regular grammars, their derivations, and the scanner form of an automaton with end markers. */
package lexlab.grammar;
