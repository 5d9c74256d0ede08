/**
 * Reads a roster that Wardline wrote and a head nurse edited. {@link
 * org.wardline.files.roster.EditedRosterFile} is the way in.
 */
package org.wardline.files.roster;
