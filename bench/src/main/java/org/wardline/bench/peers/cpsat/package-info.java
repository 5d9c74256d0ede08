/** The whole week as one model for OR-Tools CP-SAT. */
package org.wardline.bench.peers.cpsat;
