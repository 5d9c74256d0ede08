/** Measures what Kaplansky and Meisels claim, on synthetic weeks. */
package org.wardline.bench.paper;
