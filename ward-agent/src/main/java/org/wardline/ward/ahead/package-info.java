/** States a ward's coming days as a longer period, so that the engine can look ahead over them. */
package org.wardline.ward.ahead;
