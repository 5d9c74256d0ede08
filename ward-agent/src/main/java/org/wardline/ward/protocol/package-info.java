/**
 * What the ward's sides of all protocols share: its drafts and its searches. The protocols are in
 * the packages below.
 */
package org.wardline.ward.protocol;
