/** The windows of results: axes round any image that holds a map, the roots at a point, and reports. */
package stabilitymaps.internal.ui.window;
