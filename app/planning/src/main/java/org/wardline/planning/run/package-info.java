/** Plans a week, and sees a run through. */
package org.wardline.planning.run;
