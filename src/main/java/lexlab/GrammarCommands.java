package lexlab;

/** Regular grammars and tries. */
abstract class GrammarCommands extends LanguageCommands {}
