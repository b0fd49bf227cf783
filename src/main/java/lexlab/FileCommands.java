package lexlab;

/** Typed automata, and files. */
abstract class FileCommands extends ViewCommands {}
