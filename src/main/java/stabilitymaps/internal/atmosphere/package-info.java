/** A model's levels and an atmosphere's temperature profile, and the readers of their files. */
package stabilitymaps.internal.atmosphere;
