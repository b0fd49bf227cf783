/** Tries: the tables of identifiers and strings that scanners keep. */
package lexlab.trie;
