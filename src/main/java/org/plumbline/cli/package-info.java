/**
 * The command line: an operation's declaration as flags, its inputs and results as files, messages
 * and exit codes. Its classes are not API.
 */
@NullMarked
package org.plumbline.cli;

import org.jspecify.annotations.NullMarked;
