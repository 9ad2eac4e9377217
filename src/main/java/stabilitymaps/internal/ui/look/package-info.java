/** What all windows share: the theme's colours, ImageJ's GUI scale, a place on the screen, and a few controls. */
package stabilitymaps.internal.ui.look;
