/** How messages and pages word numbers, dates and names. */
package org.wardline.planning.text;
