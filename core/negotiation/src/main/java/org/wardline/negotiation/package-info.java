/**
 * What every side of a negotiation must read alike: the input, the terms, money and the version of
 * the engine.
 */
package org.wardline.negotiation;
