/**
 * Makes tasks SciJava commands. SciJava finds a command's inputs in its annotated fields, which would declare every
 * parameter a second time; these classes give it the task's own list instead.
 */
package stabilitymaps.internal.ui.scijava;
