/**
 * The roster of one ward or benchmark instance that was solved by itself, and what is said of it.
 */
package org.wardline.reports.solve;
