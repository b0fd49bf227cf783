package lexlab;

/** Transducers, rewriting and bimachines. */
abstract class TransducerCommands extends GrammarCommands {}
