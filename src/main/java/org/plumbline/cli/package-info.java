/** The command line: options, messages and exit codes. Its classes are not API. */
@NullMarked
package org.plumbline.cli;

import org.jspecify.annotations.NullMarked;
