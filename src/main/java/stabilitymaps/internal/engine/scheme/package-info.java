/** What a time scheme is: a rule that turns the operators A and B into one step. */
package stabilitymaps.internal.engine.scheme;
