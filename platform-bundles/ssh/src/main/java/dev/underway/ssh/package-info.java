/** The shell over SSH, on Apache MINA SSHD. */
@NullMarked
package dev.underway.ssh;

import org.jspecify.annotations.NullMarked;
