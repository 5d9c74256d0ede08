/**
 * What the ward's sides of all protocols share: its drafts, its searches, and the check of a
 * protocol's state. The protocols are in the packages below.
 */
package org.wardline.ward.protocol;
