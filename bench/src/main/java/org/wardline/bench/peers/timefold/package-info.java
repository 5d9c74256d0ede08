/**
 * The whole week as one model for Timefold's community edition. Timefold makes several of these
 * classes by reflection, which is why they are public.
 */
package org.wardline.bench.peers.timefold;
