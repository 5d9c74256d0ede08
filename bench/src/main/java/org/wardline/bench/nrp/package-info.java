/** Wardline's solver beside a plain CP-SAT model, on the shift scheduling benchmark. */
package org.wardline.bench.nrp;
