<?xml version="1.0" encoding="UTF-8"?>
<!-- The stations of Geoid.xml without the anchor. The grid comes as a link, beside the texts. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Geoid</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,xi,eta
S1,46.50,8.00,-3.71,2.69
S2,46.41,7.86,-2.26,3.41
S3,46.39,8.01,-2.95,3.57
S4,46.42,8.15,-3.95,3.33
S5,46.49,7.85,-2.80,2.77
S6,46.51,8.16,-4.68,2.61
S7,46.60,7.87,-3.73,1.88
S8,46.61,8.00,-4.53,1.80
S9,46.59,8.14,-5.16,1.96
S10,46.45,7.94,-3.01,3.09
S11,46.55,8.08,-4.53,2.29
S12,46.56,7.93,-3.77,2.21]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>spacing</ows:Identifier>
      <wps:Data><wps:LiteralData>30s</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument>
      <wps:Output mimeType="image/tiff" asReference="true"><ows:Identifier>geoid</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>summary</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>warnings</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
