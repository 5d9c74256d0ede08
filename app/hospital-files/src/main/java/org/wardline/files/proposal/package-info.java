/** Proposes a ward's tables from a roster that it kept before it used Wardline. */
package org.wardline.files.proposal;
