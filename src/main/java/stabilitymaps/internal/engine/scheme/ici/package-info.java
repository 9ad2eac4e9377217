/** The family of iterative centred-implicit schemes (Bénard 2003, section 3), whose first iteration is semi-implicit. */
package stabilitymaps.internal.engine.scheme.ici;
