/** What the commands do, with no front end: their parameters, and how options become an outcome. */
package stabilitymaps.internal.task;
