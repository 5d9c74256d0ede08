/** Plans a week from a hospital's files. */
package org.wardline.planning.run;
