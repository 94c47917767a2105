package org.plumbline.cli;

import static org.plumbline.layer.fieldwork.ProfileOperation.ALONG;
import static org.plumbline.layer.fieldwork.ProfileOperation.LINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.fieldwork.ProfileOperation;
import org.plumbline.layer.parameter.TableParameters;

/** {@code plumbline profile}, whose line is described in words or is a file. */
final class ProfileCommand extends Subcommand {
  ProfileCommand() {
    super(new ProfileOperation());
  }

  @Override
  void run(Invocation call) throws IOException {
    String along = call.arguments().find(ALONG);
    if (along == null || ProfileOperation.describesLine(along)) {
      call.refuseDetails(TableParameters.ofSecond(LINE), Message.of("a file after {along}"));
      super.run(call);
    } else if (along.equals("-") || Files.exists(Path.of(along))) {
      super.run(call.with(ALONG, null).withFile(LINE, Path.of(along)));
    } else {
      throw new BadInputException(
          Message.of(
              "{along} '%s' is no file, and none of %s", along, ProfileOperation.LINE_FORMS));
    }
  }
}
