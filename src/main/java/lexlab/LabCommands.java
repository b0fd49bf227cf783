package lexlab;

/** Exercises and practice. */
abstract class LabCommands extends FileCommands {}
