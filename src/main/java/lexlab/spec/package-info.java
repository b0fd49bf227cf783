/** Reads Myauka descriptions, and turns them and rule tables into one scanner model. */
package lexlab.spec;
