/** The ways in which people spell names, numbers, dates and times. Knows nothing of files. */
package org.wardline.files.value;
