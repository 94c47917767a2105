<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up reciprocal sights between stations where N is 50.00 and 50.06 m. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Levelling</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>sights</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[from,to,zenith,dist
A,B,84.8879935,5028.3707
B,A,95.1568579,5028.3707]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,h_ortho,xi,eta
A,46.50,8.00,1200.0,-3.7,2.7
B,46.54,8.03,1650.0,-4.2,2.4]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>anchor</ows:Identifier>
      <wps:Data><wps:LiteralData>A=50</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>levelling</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
