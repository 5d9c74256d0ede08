/** What the use cases need of the world around them. */
package org.wardline.planning.log;
