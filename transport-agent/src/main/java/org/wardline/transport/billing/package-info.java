/** Keeps the charges and totals equal to what each hospital's calendar has published. */
package org.wardline.transport.billing;
