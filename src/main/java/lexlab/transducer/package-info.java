/**
 * Regular relations: transducers and their algebra, rewriting by rules, and bimachines, which run a
 * regular function, a lexer among them, in two deterministic passes.
 */
package lexlab.transducer;
