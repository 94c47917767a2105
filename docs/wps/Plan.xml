<?xml version="1.0" encoding="UTF-8"?>
<!-- Euler's problem V: the latitude of Berlin, and a line of one degree. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Plan</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>places</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,arc
Berlin,52.516667,13.4,1.0]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sigmaLat</ows:Identifier>
      <wps:Data><wps:LiteralData>5</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sigmaAzi</ows:Identifier>
      <wps:Data><wps:LiteralData>5</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
