/** The ImageJ front end: menus, dialogs, macros and windows. It works alike in Fiji and in plain ImageJ. */
package stabilitymaps.internal.ui.imagej;
