package lexlab;

/** Tables, pictures and steps. */
abstract class ViewCommands extends GeneratorCommands {}
