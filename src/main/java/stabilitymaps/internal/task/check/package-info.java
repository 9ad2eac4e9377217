/** From a model's settings to a verdict and advice. */
package stabilitymaps.internal.task.check;
