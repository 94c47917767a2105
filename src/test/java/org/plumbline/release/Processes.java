package org.plumbline.release;

import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.plumbline.process.PlumblineProcessFactory;

/** Lists the WPS processes with their inputs and outputs. */
final class Processes {
  private Processes() {}

  static Listing offered() {
    Listing listing = new Listing();
    var factory = new PlumblineProcessFactory();
    for (Name process : factory.getNames()) {
      String owner = process.getURI();
      for (Parameter<?> input : factory.getParameterInfo(process).values()) {
        listing.addSupplied(owner, "input " + describe(input), input.getMinOccurs() > 0);
      }
      for (Parameter<?> output : factory.getResultInfo(process, null).values()) {
        listing.add(owner, "output " + describe(output));
      }
    }
    return listing;
  }

  private static String describe(Parameter<?> parameter) {
    return parameter.getName() + " " + parameter.getType().getSimpleName();
  }
}
