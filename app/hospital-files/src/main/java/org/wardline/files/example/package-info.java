/** A synthetic hospital of any size, as records and as the tables that a user would write. */
package org.wardline.files.example;
