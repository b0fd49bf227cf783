package lexlab;

/** Patterns, automata, and the operations and queries on their languages. */
abstract class LanguageCommands {}
