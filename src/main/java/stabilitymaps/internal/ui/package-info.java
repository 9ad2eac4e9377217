/** The front ends. Each is made from what the tasks declare. */
package stabilitymaps.internal.ui;
