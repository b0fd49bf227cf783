/** Values to and from files: typed automata, tables, JFLAP and lexlab's own JSON. */
package lexlab.format;
