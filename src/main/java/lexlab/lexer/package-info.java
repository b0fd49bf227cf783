/** Rules, tokens, the longest-match engine, and the workbench that finds mistakes in rules. */
package lexlab.lexer;
