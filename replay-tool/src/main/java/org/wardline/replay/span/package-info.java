/**
 * Audits a span of dates across runs: the plans that stand there, their joins and their charges.
 */
package org.wardline.replay.span;
