package lexlab;

/** Lexers and scanner descriptions. */
abstract class ScannerCommands extends TransducerCommands {}
