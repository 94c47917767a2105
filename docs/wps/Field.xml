<?xml version="1.0" encoding="UTF-8"?>
<!-- The model is a file, such as egm96.gfc, in the server's folder plumbline.models. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Field</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>points</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,height
P1,46.55,7.95,1200]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>model</ows:Identifier>
      <wps:Data><wps:LiteralData>egm96</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
