/** Measurements on whole hospital weeks. */
package org.wardline.bench.weeks;
