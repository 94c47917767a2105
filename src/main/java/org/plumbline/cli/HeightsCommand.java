package org.plumbline.cli;

import static org.plumbline.layer.geoid.HeightsOperation.GEOID;
import static org.plumbline.layer.geoid.HeightsOperation.SIGMA;
import static org.plumbline.layer.geoid.HeightsOperation.SURFACE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.geoid.HeightSystem;
import org.plumbline.layer.geoid.HeightsOperation;

/** {@code plumbline heights}, which takes either surface and its errors from a geoid's folder. */
final class HeightsCommand extends Subcommand {
  HeightsCommand() {
    super(new HeightsOperation());
  }

  @Override
  void run(Invocation typed) throws IOException {
    Path named = typed.file(GEOID);
    Invocation call = named != null && Files.isDirectory(named) ? withFilesOf(named, typed) : typed;
    write(operate(call, InputFiles.read(call, true)), call);
  }

  private static Invocation withFilesOf(Path folder, Invocation call) {
    boolean quasigeoid = call.arguments().find(SURFACE) == HeightSystem.QUASIGEOID;
    Path heights = folder.resolve(quasigeoid ? GeoidFolder.QUASIGEOID : GeoidFolder.GEOID);
    Path sigma = folder.resolve(quasigeoid ? GeoidFolder.QUASIGEOID_SIGMA : GeoidFolder.SIGMA);
    if (quasigeoid && !Files.exists(heights)) {
      throw new BadInputException(
          "%s has no %s; 'plumbline geoid' writes one with --terrain, or from control on normal heights, since the quasigeoid depends on the height of the ground"
              .formatted(folder, GeoidFolder.QUASIGEOID));
    }
    return call.withFile(GEOID, heights).withFile(SIGMA, Files.exists(sigma) ? sigma : null);
  }
}
