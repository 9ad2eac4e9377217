/** Real models: their settings in our parameters, and our advice in their keys. */
package stabilitymaps.internal.task.model;
