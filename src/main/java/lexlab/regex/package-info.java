/** The syntax tree, its three notations, Thompson's construction, followpos, state elimination. */
package lexlab.regex;
