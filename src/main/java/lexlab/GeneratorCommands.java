package lexlab;

/** The C++ scanner generator. */
abstract class GeneratorCommands extends ScannerCommands {}
