package org.plumbline.testing;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;

/** The OGC's XML schemas, which come from a jar and never from the network. */
public final class OgcSchemas {
  private OgcSchemas() {}

  public static Schema of(String path) throws Exception {
    var dom = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    var inputs = (DOMImplementationLS) dom.getDOMImplementation();
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
    factory.setResourceResolver(
        (type, namespace, publicId, address, base) -> {
          if (address == null || !address.startsWith("http://")) {
            return null;
          }
          String name =
              address
                  .replace("http://schemas.opengis.net", "/ogc")
                  .replace("http://www.w3.org", "/w3c");
          LSInput input = inputs.createLSInput();
          input.setSystemId(OgcSchemas.class.getResource(name).toString());
          return input;
        });
    return factory.newSchema(OgcSchemas.class.getResource("/ogc/" + path));
  }
}
