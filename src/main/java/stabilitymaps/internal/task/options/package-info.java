/** What users type, as text, and the one place where it is parsed. */
package stabilitymaps.internal.task.options;
