/** ARPEGE, IFS and AROME: from a namelist to our parameters, and from those to a verdict and advice. */
package stabilitymaps.internal.task.check;
