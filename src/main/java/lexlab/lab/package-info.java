/** Exercises, their marking by meaning, practice variants, and the grading of answer files. */
package lexlab.lab;
